import { strToU8, zipSync, type Zippable } from 'fflate';
import { safeFileName } from './project-file';
import type { Subject } from './subject';

type Writer = (subject: Subject) => Promise<string | Uint8Array>;

const bytesOf = (content: string | Uint8Array): Uint8Array =>
  typeof content === 'string' ? strToU8(content) : content;

/** A ZIP file: a folder for each format with a file for each joint, and the parts list. */
export async function archiveOf(
  subject: Subject,
  ofJoint: Record<string, Writer>,
  partsList: Writer,
): Promise<Uint8Array<ArrayBuffer>> {
  const { project, joints, t } = subject;
  const files: Zippable = {
    [safeFileName([t.say('export.csv')], 'csv')]: bytesOf(await partsList(subject)),
  };
  const digits = String(project.joints.length).length;
  for (const [done, shown] of joints.entries()) {
    subject.onWritten?.(done);
    // The number keeps the project's order, and joints of one name apart.
    const number = String(project.joints.indexOf(shown.joint) + 1).padStart(digits, '0');
    for (const [extension, write] of Object.entries(ofJoint)) {
      const name = safeFileName([`${number} ${shown.joint.position ?? ''}`, shown.name], extension);
      files[`${extension}/${name}`] = bytesOf(await write({ ...subject, shown }));
    }
  }
  return zipSync(files);
}
