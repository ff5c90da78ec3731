// The public API of `get-logs/viewer`. Whatever is exported here is kept for good.

export { createViewer, type Viewer, type ViewerOptions } from './server/create-viewer';
