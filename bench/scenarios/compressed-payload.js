import { besideTypical } from '../support/beside-typical.js';
import { compressedProject } from '../support/projects.js';

export default besideTypical({
  work: 'Already compressed payload',
  makeProject: compressedProject,
  peerName: 'cold build of that size',
  limit: 1,
});
