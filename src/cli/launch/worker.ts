import { requireChunk } from './chunks';

requireChunk('./endpoint.js');
