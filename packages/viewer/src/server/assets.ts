// The page, its script and its style, which the build puts beside the bundle.

import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { assetPath } from '@get-logs/core/browsing';
import { refuse, send } from './responses';

interface Asset {
  /** It changes with the content, so a browser may keep the asset for good. */
  name: string;
  type: string;
  bytes: Buffer;
  packed: Buffer;
}

const ICON =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'%3E%3Cpath d='M2 3h12M2 8h8M2 13h10' stroke='%233b82f6' stroke-width='2.5' stroke-linecap='round'/%3E%3C/svg%3E";

let loading: Promise<[script: Asset, style: Asset]> | undefined;

function loadAssets(): Promise<[script: Asset, style: Asset]> {
  loading ??= Promise.all([load('viewer-page.js', 'text/javascript'), load('viewer-page.css', 'text/css')]);
  return loading;
}

async function load(file: string, type: string): Promise<Asset> {
  const bytes = await readFile(assetPath(file));
  const name = createHash('sha256').update(bytes).digest('hex').slice(0, 16);
  return { name, type, bytes, packed: await promisify(gzip)(bytes) };
}

export async function sendPage(response: ServerResponse): Promise<void> {
  const [script, style] = await loadAssets();
  // A module would be asked for with an Origin, which behind a proxy is not the Host.
  const page = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>get-logs</title>
<link rel="icon" href="${ICON}">
<link rel="stylesheet" href="?asset=${style.name}">
<script defer src="?asset=${script.name}"></script>
<noscript>This page needs JavaScript.</noscript>
<div id="page"></div>
`;
  send(response, 'text/html', page);
}

export async function sendAsset(name: string, response: ServerResponse): Promise<void> {
  const asset = (await loadAssets()).find((known) => known.name === name);
  if (!asset) return refuse(response, { status: 404, message: 'There is no such asset.' });
  const isPacked = /\bgzip\b/.test(String(response.req.headers['accept-encoding']));
  send(response, asset.type, isPacked ? asset.packed : asset.bytes, {
    'Cache-Control': 'private, max-age=31536000, immutable',
    Vary: 'Accept-Encoding',
    ...(isPacked && { 'Content-Encoding': 'gzip' }),
  });
}
