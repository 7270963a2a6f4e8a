-- A store of format 1: two entries, one of them encrypted, the results of their flows, and a flow that is open.
CREATE TABLE fieldwright_format (version INTEGER PRIMARY KEY);
CREATE TABLE fieldwright_records (
     id TEXT PRIMARY KEY,
     kind TEXT NOT NULL,
     owner TEXT NOT NULL,
     version INTEGER NOT NULL,
     unique_key TEXT UNIQUE,
     expires_at BIGINT,
     body TEXT NOT NULL
   );
CREATE INDEX fieldwright_records_owner ON fieldwright_records (kind, owner);
CREATE INDEX fieldwright_records_expiry ON fieldwright_records (expires_at);
INSERT INTO fieldwright_format VALUES (1);
INSERT INTO fieldwright_records VALUES ('cff134aec0c499c0a1a290cb713137df', 'result', 'a', 10, NULL, 5797731868370, '{"format":1,"handler":"mail","version":1,"revision":4,"step":"","state":{},"history":[],"drafts":{},"stay":{},"result":{"type":"create_entry","flow_id":"cff134aec0c499c0a1a290cb713137df","handler":"mail","title":"plain.example","version":1,"result":{"entry_id":"4f17af259410a3683aeae04c9815754e","handler":"mail","title":"plain.example","version":1,"state":"loaded","created_at":"2026-12-20T01:57:48.369Z","modified_at":"2026-12-20T01:57:48.369Z"},"revision":5,"description_placeholders":null}}');
INSERT INTO fieldwright_records VALUES ('4f17af259410a3683aeae04c9815754e', 'entry', 'a', 1, '["entry","a","mail","plain.example"]', NULL, '{"format":1,"handler":"mail","version":1,"title":"plain.example","data":{"host":"plain.example","password":"hunter2","folder":"Sent"},"uniqueId":"plain.example","createdAt":"2026-12-20T01:57:48.369Z","modifiedAt":"2026-12-20T01:57:48.369Z"}');
INSERT INTO fieldwright_records VALUES ('c34bd8d3641cf5b4e1085ddbfc751100', 'flow', 'a', 6, '["slot","a",2]', 5797731868394, '{"format":1,"handler":"mail","version":1,"revision":3,"step":"choose","history":[{"step":"account","state":{},"input":{"host":"mail.example","password":"hunter2"}},{"step":"folder","state":{"account":{"host":"mail.example","password":"hunter2"},"folders":["Inbox","Sent"]},"input":{"folder":"Sent"}}],"drafts":{},"stay":{"lastInput":{"folder":"Sent"}},"state":{"account":{"host":"mail.example","password":"hunter2"},"folders":["Inbox","Sent"],"folder":"Sent"}}');
INSERT INTO fieldwright_records VALUES ('1d3786985ee369adbe84b47ba24286cf', 'result', 'a', 10, NULL, 5797731868492, 'aes1:OrJ0q2C/D5nBd09a:XtHj7YAd4mfUDrdnRYzTvQN+91Yi5+k2z/BjyFuFs4h7hQORQHjuQxhyUwDfmthWkBokW0vfba+ZpoY9azrCVCMFCrfW1MmKVDs/VxxKORM7TpKqyeZPaQrf1CTnblSbKzIbgUfrmHiFj/yFEVWPElguvHQfCu3ZhU63K+qwuYSggy+OTjIX8YT97CKdgmnCSE/qdQJeABJBA3jpff2IlDOimr5OUi3u+Jc9UqK0/Ywn2zXVi1A6mmAIj6vDb3Ylecc5sG4LjqeGujnQKvw6156DGHqsRcmxtPx9c7j8fPBsqt8Gb4QyWs2SPI0I1Vmoso/bMygM4BOuktMA3iV5kMa80tOTO3193HXeMNwMgedAjicsAarwMj125tWhb70fWK60viR4GcIb5566djJiv0Lu2Ehb/v6rThu7x0/08nMAjNK0/sxcda2IQPQpvqQSBjSInulFBbIH/5Y2SvE71b4nMTyMhYX0+7syEqUaCVRa3ULfXvLSN08JW1vHXdCnabzHhIZslr9Gt21bjaAI4UFc3Sy2tda1LbYxhEUyMk425xpgw3zsl6tT21bp9JG05aSMrlTCglhgoeCFceRKvWOQQrV++cCTJuIpPPW9hJpTDqPYlXyB0CUYm6FBTdgFYsNtrDVym0HxC4Dd6oTjwYwnur9SblWa5HKpNt9EB0I=');
INSERT INTO fieldwright_records VALUES ('073c504e428c29f5ea8cecba18071ae7', 'entry', 'a', 1, '["entry","a","mail","sealed.example"]', NULL, 'aes1:+qIctawiCPkg4cf5:Brq3Q8N1Z4TxVvI3sFR69ktlqU34tMLcus5xrzYz22AcFx+oN3hZ5CUWavuz1F+cTNkWkEvizXaX8lDacbNmfIpLvWRu0wlFh+V3kYcFRJoAuseDvLhJzGhJbZpxXOtwR/G0HxDoBbP+KgfxFWFZfCo3zbR98EzY1eNQ8kTkHdt7Ndu3X9+ZprVKzQNdh5Lo0QKTIc2ulY5uPV9nV6AgvzdG2u2GGHOLeyN7QrlVou7NUIEkUe4CJnehpOuubMSjojnErOu7L9YhODMr/DMNWl3lOHLvRygdTUNr7xZukJJzXE8+taR8iHZalZ1o81E17n0hw68rEo8JtGB3lYP59keyFg==');
