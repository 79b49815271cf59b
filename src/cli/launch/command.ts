#!/usr/bin/env node
import { requireChunk } from './chunks';

requireChunk('./program.js');
