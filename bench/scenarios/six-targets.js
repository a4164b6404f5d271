import { besideTypical } from '../support/beside-typical.js';
import { sixTargetProject } from '../support/projects.js';

export default besideTypical({
  work: 'Six targets that share 90%',
  makeProject: sixTargetProject,
  peerName: 'one target',
  limit: 2,
});
