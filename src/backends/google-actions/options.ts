export interface GoogleActionsOptions {
  type: 'google-actions';
  url: string;
}
