// A postal address in ISO 20022's parts, with its lengths.
import { getCountrySpecifications } from 'ibantools';
import { z } from 'zod';
import { textField } from '../../../core/fields.js';
import { toSepaText } from '../payees/sepa-text.js';

export const ADDRESS_LENGTHS = { street: 70, buildingNumber: 16, postCode: 16, town: 35 };

const partField = (maxLength: number): z.ZodString =>
  textField(maxLength).refine(
    (text) => /[a-z0-9]/i.test(toSepaText(text, maxLength)),
    'must have letters or digits',
  );

export const newAddressSchema = z.strictObject({
  street: partField(ADDRESS_LENGTHS.street),
  buildingNumber: partField(ADDRESS_LENGTHS.buildingNumber).optional(),
  postCode: partField(ADDRESS_LENGTHS.postCode).optional(),
  town: partField(ADDRESS_LENGTHS.town),
  country: textField(100)
    .toUpperCase()
    .refine(
      (code) => Object.hasOwn(getCountrySpecifications(), code),
      "must be a country's two letters, such as CH or GB",
    ),
});

export const addressSchema = z.object({
  street: z.string(),
  buildingNumber: z.string().optional(),
  postCode: z.string().optional(),
  town: z.string(),
  country: z.string(),
});

export type Address = z.infer<typeof addressSchema>;
