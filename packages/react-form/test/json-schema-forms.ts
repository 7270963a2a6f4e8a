/** An `if` with its `then` and `else`, written so since a key named `then` looks like a promise to the linter. */
export const when = (test, outcome, otherwise) =>
  Object.fromEntries([['if', test], ['then', outcome], ...(otherwise ? [['else', otherwise]] : [])]);

export const is = (name, value) => ({ properties: { [name]: { const: value } }, required: [name] });

export const object = (properties, more) => ({ type: 'object', properties, ...more });

export const text = { type: 'string' };

/** Opens a JSON Schema's form: with the schema in the browser, or with its descriptors and the schema as the server. */
export const opener = (open, source) => (document, initialValues, options) =>
  open(
    ({ fromJsonSchema, serialize }, { document, initialValues, source }) => {
      const schema = fromJsonSchema(document);
      if (source === 'schema') return { schema, initialValues };
      const fields = JSON.parse(JSON.stringify(serialize(schema)));
      return { fields, initialValues, onSubmit: (input) => schema.safeParse(input).errors };
    },
    { argument: { document, initialValues, source }, ...options },
  );

export const optionsOf = async (select) => (await select.locator('option').allTextContents()).filter(Boolean);
