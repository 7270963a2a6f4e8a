import type { englishFiles } from './en-files.js';
import type { Message } from './message.js';

export const germanFiles: Record<keyof typeof englishFiles, Message> = {
  file_choose: 'Datei wählen',
  file_replace: 'Datei ersetzen',
  file_drop: 'oder hier ablegen',
  file_reading: '{name} wird gelesen …',
  file_read: 'Aus {name} gelesen',
  file_unnamed: 'Gespeicherte Datei',
  file_refused: '{name} wurde nicht übernommen. {reason}',
  file_several: 'Wählen Sie nur eine Datei auf einmal',
  file_folder: 'Wählen Sie eine Datei, keinen Ordner',
  file_unreadable: 'Die Datei ist nicht lesbar. Prüfen Sie, ob sie noch da ist und Sie sie öffnen dürfen',
  file_empty: 'Die Datei ist leer',
  file_binary: 'Die Datei ist binär und enthält keinen Text',
  file_der: 'Die Datei ist binär (DER oder PKCS #12). Exportieren Sie sie als PEM',
  file_encoding: 'Der Text ist weder UTF-8 noch UTF-16. Speichern Sie ihn als UTF-8',
};
