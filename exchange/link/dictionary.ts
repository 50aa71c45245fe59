/**
 * Text that projects are likely to hold, for the compressor to point into.
 *
 * FROZEN: every link of version 1 needs these exact bytes. Words that it lacks only cost a few
 * characters. Another dictionary needs another link version, and this one must stay.
 */
export const LINK_DICTIONARY = new TextEncoder().encode(
  [
    '{"type":"post-base","model":"STF 300","model":"STZ 400","STF 700","height":,"N":0,"H":0',
    '{"type":"idefix-dwd","arrangement":"centric","eccentric","diameter":,"depth":',
    ',"second":{"grade":"GL28h","Fax":0',
    '{"type":"idefix-ar","pattern":"2x90","3x61","6x61","screwLength":',
    '{"type":"idefix-ifs",{"type":"idefix","model":"IF 304","IF 406","IF 509","IFD 508"',
    ',"arrangement":"header-joist","support":{"grade":"GL24c","rows":1,"columns":1,"Ft":0,"Fv":0',
    '{"type":"radial","model":"RADIAL90","RADIAL60D","screws":,"screw":"LBSH 7x160"',
    ',"screw":"VGS 9x260","grainAngle":90',
    '{"type":"akr","model":"AKR285G","AKR95G","AKR135LG","nail":"CNA 4.0x50","brackets":2,"e":',
    ',"F23":0',
    '"annex":{"base":"DE","gammaM":1.3,"gammaConnection":1.3,"gammaM0":1,"gammaM1":1.1',
    ',"gammaM2":1.25,"kcr":0.67}',
    '"grade":{"name":"","kind":"softwood","hardwood","glulam","lvl","clt","plywood","fmk":24',
    ',"ft0k":14.5,"ft90k":0.4,"fc0k":21,"fc90k":2.5,"fvk":4,"E0mean":11000,"rhok":350',
    ',"rhomean":420,"s":0.12}',
    '"duration":"permanent","duration":"long","duration":"short-instantaneous","kmod":0.9',
    ',"reinforcement":{"kind":"rods","steel":"4.8","rebar","material":"GL30c"',
    ',"reinforcement":{"kind":"plates","lr":,"tr":',
    ',"reinforcement":{"kind":"screws","make":"wuerth","spax","d":8,"length":200,"count":2}',
    ',"shape":"top","shape":"tenon","tenon":{"hz":60,"lz":60}',
    '{"type":"notch","name":"J2","serviceClass":2,"loads":[{"name":"LC2","duration":"medium","V":',
    '}],"member":{"grade":"C24","b":100,"h":220},"shape":"bottom","hef":160,"x":70,"slope":0',
    ',"bearing":{},"kh":false,"verify":{"bending":true,"shear":true,"bearing":true},"width":',
    ',"stainless":false,"faxk":,"ftensk":,"fastener":{"kind":"nail","length":60,"FvRk":,"FaxRk":',
    ',"anchor":{"name":"","chemical":false,"embedment":100,"RtRd":,"rod":{"steel":"4.6","washer":44}',
    ',"base":{"kind":"steel","h":12,"bolt":"8.8"},"VGS 11x150","CLT","orientation":"beam"',
    ',"base":{"kind":"timber","grade":"GL24h","b":160,"h":280,"screw":"HBS PLATE 10x140"}',
    '"WKR9530","WKR21535","WKR28535","WKR53035","fastener":"LBS 5x50","washer":false',
    ',"state":"cracked","seismic","anchor":"EPO-FIX 8.8 M12x245","HYB-FIX","SKR 12x90","AB1 M12x100"',
    '{"engine":"0.1.0","project":{"format":1,"title":"","annex":"EN","joints":[{"type":"wkr"',
    ',"name":"J1","serviceClass":1,"loads":[{"name":"LC1","duration":"instantaneous","F1":0',
    ',"F45":0}],"model":"WKR13535","pattern":1,"fastener":"LBA 4x60","HB":0,"gap":0,"washer":true',
    ',"member":{"grade":"GL24h","b":140,"h":160,"orientation":"column"}',
    ',"base":{"kind":"concrete","state":"uncracked","anchor":"VIN-FIX 5.8 M12x195"},"maker":{}}]}}',
  ].join(''),
);
