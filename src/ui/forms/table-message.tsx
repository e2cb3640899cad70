import type { JSX } from 'preact';
import type { TablePayload } from '../../model/payloads';
import { Row, Table } from './table';

export function TableMessage({ payload }: { payload: TablePayload }): JSX.Element {
  return (
    <Table payload={payload}>
      {payload.rows.map((row, index) => (
        <Row key={index} row={row} headings={payload.headings} />
      ))}
    </Table>
  );
}
