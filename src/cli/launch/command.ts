#!/usr/bin/env node
import { requireChunk } from './chunks';

requireChunk('./faultlens-program.js');
