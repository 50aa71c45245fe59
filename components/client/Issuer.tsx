import { Mail, Phone } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTranslator } from '@/components/translator';
import type { Project } from '@/project/project';
import { mailAddress, phoneAddress } from './contact';
import styles from './Issuer.module.css';

/** Who prepared the project, and how to reach them. */
export function Issuer({ project }: { project: Project }): ReactElement | undefined {
  const t = useTranslator();
  const { name, address, phone, email, logo } = project.office ?? {};
  const names = [project.author, name].filter(Boolean).join(', ');
  if (!(names || address || phone || email || logo)) return undefined;
  return (
    <section className={styles.issuer} aria-label={t.say('client.preparedBy')}>
      {logo && <img src={logo} alt={t.say('details.logo')} />}
      <div className={styles.who}>
        <small>{t.say('client.preparedBy')}</small>
        <b>{names}</b>
        <small>{address}</small>
      </div>
      {(phone || email) && (
        <address>
          {phone && (
            <a href={phoneAddress(phone)}>
              <Phone size={16} />
              {phone}
            </a>
          )}
          {email && (
            <a href={mailAddress(email)}>
              <Mail size={16} />
              {email}
            </a>
          )}
        </address>
      )}
    </section>
  );
}
