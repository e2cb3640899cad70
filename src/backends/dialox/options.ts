export interface DialoxOptions {
  type: 'dialox';
  url: string;
}
