import { Ajv, type ValidateFunction } from 'ajv';
import { fullFormats } from 'ajv-formats/dist/formats.js';
import { Ajv2020 } from 'ajv/dist/2020.js';

/** Compiles the JSON Schemas of one gateway: of draft 7, or of 2020-12 if they say so. */
export function createValidatorCompiler(): (name: string, schema: object) => ValidateFunction {
  const [draft7, latest] = [Ajv, Ajv2020].map(
    (Draft) => new Draft({ strictTypes: false, formats: fullFormats }),
  );
  return (name, schema) => {
    try {
      return ('$schema' in schema && String(schema.$schema).includes('2020-12') ? latest : draft7).compile(
        schema,
      );
    } catch (cause) {
      throw new TypeError(`The validationSchema of ${name} is wrong: ${(cause as Error).message}`, { cause });
    }
  };
}
