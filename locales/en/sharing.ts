export const sharing = {
  'sharing.reach.computer': 'This link works on this computer only.',
  'sharing.reach.network': 'This link works in this network only.',
  'sharing.reach.advice': 'To reach a client, send the one file, or host Treenail.',
  'sharing.long':
    'This link has {length} characters. Some mail and chat programs cut a link above {most}, so the one file is safer.',
  'sharing.noLogo': 'A link leaves out your logo. The one file keeps it.',
  'sharing.file': 'Save as one file',
  'sharing.file.about':
    'The client’s view in 3D, the report and the project, to attach to an e-mail. It opens in a browser, with no network.',
  'sharing.file.saved': 'Saved as {name}',
  'sharing.file.unavailable':
    'A part of Treenail could not be loaded, so no file was made. Check the network, reload the page and try again.',
  'sharing.file.tooLarge': 'The project is too large for one file. Remove joints or load rows.',
  'sharing.host': 'Host Treenail for your links',
  'sharing.host.set': 'Links lead to {address}',
  'sharing.host.how': 'This command writes the site into a folder, for any web server:',
  'sharing.address': 'Public address',
  'sharing.address.about':
    'Links and the report’s QR codes use it, in all your projects. Empty the field to stop that.',
  'sharing.address.use': 'Apply',
  'sharing.address.try': 'Check that Treenail opens there',
  'sharing.address.invalid': 'Give a web address, such as https://example.org/joints/',
  'sharing.address.login': 'Leave out the user name and password: every link would show them.',
  'sharing.address.local': 'This address is local or private, so a client cannot open it.',
  'oneFile.made': 'This file was made on {date} with Treenail {version}.',
  'oneFile.smallPrint':
    'It calculates in your browser, to Eurocode 5, and later corrections do not reach it. Anyone can make such a file: it is not an engineer’s signature.',
  'oneFile.saveProject': 'Save the project file',
  'oneFile.back': 'Back to the 3D view',
  'oneFile.needsBrowser':
    'This preview cannot show the joints. Save the file, and open it in a web browser with JavaScript, on a computer if your phone offers none.',
  'oneFile.damaged': 'This file is damaged, so it cannot be opened. Ask the sender for a new one.',
  'keeping.onlyHere': 'Only in this browser',
  'keeping.about':
    'Your latest changes are stored in this browser and nowhere else. Save a file of what you must keep.',
  'keeping.persistent': 'The browser keeps them until you clear its site data.',
  'keeping.evictable':
    'The browser may remove them when space runs short, or after a time without a visit.',
} as const;
