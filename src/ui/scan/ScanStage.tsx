export { default } from '../partition/PartitionStage';
