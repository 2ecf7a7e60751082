// An HTTP client that sends and accepts only what its OpenAPI document allows.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { create, define, QualifyError } from 'qualify';

type NewPet = { name: string; owner?: string | null } & (
  { kind: 'Cat'; lives: number } | { kind: 'Dog'; breed?: string }
);
type Pet = NewPet & { id: number };

define('pets', JSON.parse(readFileSync(join(__dirname, 'pets.openapi.json'), 'utf8')));

const BODY = 'content/application~1json/schema';
const under = (path: string, pointer: string) => ({
  $ref: `pets#/paths/${path.replaceAll('/', '~1')}/${pointer}`,
});

function clientOf(origin: string) {
  async function request(path: string, options?: RequestInit): Promise<Pet> {
    const response = await fetch(origin + path, options);
    if (!response.ok) throw new Error(`${path} answered ${response.status}`);
    return (await response.json()) as Pet;
  }

  return {
    // A pet's id is readOnly, so it is demanded of the response and not of the request.
    addPet: create(
      {
        type: 'promise',
        validate: [under('/pets', `post/requestBody/${BODY}`)],
        returns: under('/pets', `post/responses/200/${BODY}`),
      },
      function addPet(pet: NewPet) {
        const headers = { 'content-type': 'application/json' };
        return request('/pets', { method: 'POST', headers, body: JSON.stringify(pet) });
      },
    ),
    getPet: create(
      {
        type: 'promise',
        validate: [under('/pets/{id}', 'get/parameters/0/schema')],
        returns: under('/pets/{id}', `get/responses/200/${BODY}`),
      },
      function getPet(id: number) {
        return request(`/pets/${id}`);
      },
    ),
  };
}

// This server has a bug: it forgets the id when it is asked for a pet.
const pets: object[] = [];
const server = createServer(async (request, response) => {
  if (request.method === 'POST') {
    const pet = (await json(request)) as object;
    response.end(JSON.stringify({ ...pet, id: pets.push(pet) }));
  } else {
    const pet = pets[Number(request.url?.split('/')[2]) - 1];
    response.writeHead(pet ? 200 : 404).end(JSON.stringify(pet));
  }
});

function report(error: unknown): void {
  if (!(error instanceof QualifyError)) throw error;
  console.log(`${error.message} [blame: ${error.blame}]`);
}

async function main() {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { addPet, getPet } = clientOf(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);

  const tom = await addPet({ kind: 'Cat', name: 'Tom', lives: 9, owner: null });
  console.log(`${tom.name} has the id ${tom.id}`);

  await addPet({ kind: 'Cat', name: 'Felix', lives: 10 }).catch(report);
  await getPet(0).catch(report);
  await getPet(tom.id).catch(report);
  console.log(`the server has ${pets.length} pet`);
}

main().finally(() => server.close());
