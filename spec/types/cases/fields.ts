// Only a standard decorator can stand on a field.
import { create } from 'qualify';

export class Button {
  @create({ validate: ['string'], returns: 'number' })
  measure = (label: string) => label.length;

  // @ts-expect-error The parameter contradicts the schema.
  @create({ validate: ['string'] })
  press = (times: number) => times;

  // @ts-expect-error The field holds no function.
  @create({ validate: ['string'] })
  label = 'Save';
}
