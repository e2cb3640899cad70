export const DIALOX_TEXTS = {
  contactAddress: 'Address',
  contactBirthday: 'Birthday',
  contactCompany: 'Company',
  contactEmail: 'Email',
  contactPhone: 'Phone',
  contactWebsite: 'Website',
  fileRefused: 'That file wasn’t accepted. Try another one.',
  inputCancel: 'Cancel',
  inputShareLocation: 'Share my location',
  inputSubmit: 'Send',
  inputWaiting: 'One moment…',
};
