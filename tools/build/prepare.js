// Builds the `mathkern` package when npm installs it from git, before any tool is installed.
import { execSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';

// pnpm runs this script too, in every `npm run setup`.
if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  const isPnpmTree = existsSync('node_modules/.modules.yaml');
  if (!isPnpmTree) rmSync('node_modules', { recursive: true, force: true });

  // These flags of the outer command would reach pnpm, and change what it installs and where.
  const isOuterFlag = (name) => /^npm_config_(force|global|prefix|location|omit)$/i.test(name);
  const inherited = Object.entries(process.env).filter(([name]) => !isOuterFlag(name));
  const env = { ...Object.fromEntries(inherited), NODE_ENV: 'development' };
  for (const script of ['setup', 'build:portable']) {
    execSync(`npm run --silent ${script}`, { env, stdio: ['ignore', process.stderr, 'inherit'] });
  }
}
