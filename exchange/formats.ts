import type { Subject } from './subject';

export const EXTENSIONS = ['svg', 'dxf', 'ifc', 'glb', 'csv', 'zip'] as const;
export type Extension = (typeof EXTENSIONS)[number];

interface Format {
  mediaType: string;
  covers: 'joint' | 'project';
  /** Loads its writer, which no page needs before then. */
  write: (subject: Subject) => Promise<string | Uint8Array<ArrayBuffer>>;
}

/** The files that the Export menu and `treenail export` both make. */
export const FORMATS: Record<Extension, Format> = {
  svg: {
    mediaType: 'image/svg+xml',
    covers: 'joint',
    write: async (subject) => (await import('./drawing/svg')).svgSheet(subject),
  },
  dxf: {
    mediaType: 'image/vnd.dxf',
    covers: 'joint',
    write: async (subject) => (await import('./drawing/dxf')).dxfSheet(subject),
  },
  ifc: {
    mediaType: 'application/x-step',
    covers: 'joint',
    write: async (subject) => (await import('./ifc/model')).ifcModel(subject),
  },
  glb: {
    mediaType: 'model/gltf-binary',
    covers: 'joint',
    write: async (subject) => (await import('./gltf/model')).glbModel(subject),
  },
  csv: {
    mediaType: 'text/csv',
    covers: 'project',
    write: async (subject) => (await import('./parts-csv')).partsCsv(subject),
  },
  zip: {
    mediaType: 'application/zip',
    covers: 'project',
    write: async (subject) => {
      const { svg, dxf, ifc, glb, csv } = FORMATS;
      const ofJoint = { svg: svg.write, dxf: dxf.write, ifc: ifc.write, glb: glb.write };
      return (await import('./archive')).archiveOf(subject, ofJoint, csv.write);
    },
  },
};
