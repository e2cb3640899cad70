export interface AgUiOptions {
  type: 'ag-ui';
  url: string;
}
