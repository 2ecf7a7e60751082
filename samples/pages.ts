// An async generator over a paged source. Each item is checked as it is pulled.
import { create } from 'qualify';

// The types promise what the data does not keep.
const table: { id: number }[] = JSON.parse('[{"id":1},{"id":2},{"id":3},{"id":"4"},{"id":5}]');
const fetchPage = async (offset: number, size: number) => table.slice(offset, offset + size);

const listRows = create(
  {
    validate: [{ type: 'integer', minimum: 1, default: 2 }],
    yields: { type: 'object', properties: { id: 'integer' } },
  },
  async function* listRows(pageSize) {
    try {
      for (let offset = 0; offset < table.length; offset += pageSize) {
        yield* await fetchPage(offset, pageSize);
      }
    } finally {
      console.log('the cursor is closed');
    }
  },
);

async function main() {
  for await (const row of listRows()) console.log(`row ${row.id}`);
}

main().catch((error) => console.log(error.message));
