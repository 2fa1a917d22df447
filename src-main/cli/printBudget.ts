import type { BudgetTable } from '../../src-core/requirements/budget/describeBudget.ts';
import { printLine, printTable } from './terminal.ts';

export function printBudget(tables: readonly BudgetTable[]): void {
  for (const { title, caption, headings, rows } of tables) {
    printLine();
    printLine(`  ${title}. ${caption}`);
    printTable([headings, ...rows], [...headings.keys()].slice(1), '  ');
  }
}
