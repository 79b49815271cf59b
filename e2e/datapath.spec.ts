import { button, expect, figure, goTo, openExample, test } from './fixtures';

test('a register’s obstacle is shown, both searches run, and the result is adopted', async ({ page }) => {
  await openExample(page, 'Recursive filter');
  await page.locator('[data-unit=w1]').click();
  await expect(page.locator('[data-access=Controllable]')).toContainText('is on a loop');
  await expect(page.locator('.bus.blocked').first()).toBeAttached();
  await page
    .getByRole('group', { name: 'Start state' })
    .getByRole('button', { name: 'Reset', exact: true })
    .click();
  await button(page, 'Search').click();
  await expect(page.getByRole('row', { name: /^Cycle breaking/ })).toBeVisible();
  await expect(page.locator('.trials .best')).toHaveCount(2);
  // From reset the filter needs no scan, as it has none now.
  const preselected = page.getByRole('row', { name: /^From the preselected/ });
  await expect(preselected).toContainText(/0 of 40.*current/);
  const breaking = page.getByRole('row', { name: /^Cycle breaking/ });
  await breaking.getByRole('button', { name: 'Adopt' }).click();
  await expect(breaking).toContainText('current');
  await expect(preselected.getByRole('button', { name: 'Adopt' })).toBeVisible();

  await button(page, 'Open').click();
  await page.getByRole('menuitem', { name: /^Scheduled solver/ }).click();
  await expect(page.locator('[data-unit=limit]')).toBeVisible();
  await expect(page.locator('.bus.control, [data-unit=load_x]')).toHaveCount(0);
  await page.getByLabel('Selects and enables').check();
  await expect(page.locator('[data-unit=load_x]')).toBeAttached();
});

test('several Verilog files open together, and the top module can be picked', async ({ page }) => {
  const file = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  await page
    .locator('input[type=file]')
    .setInputFiles([
      file(
        'stage.v',
        'module stage(input clk, input [1:0] d, output reg [1:0] q); always @(posedge clk) q <= d + 1; endmodule',
      ),
      file(
        'pipe.v',
        'module pipe(input clk, input [1:0] d, output [1:0] q); wire [1:0] m; stage a(clk, d, m), b(clk, m, q); endmodule',
      ),
    ]);
  await expect(page.getByTestId('circuit-name')).toHaveText('pipe');
  await goTo(page, 'Circuit');
  await expect(figure(page, 'Flip-flops')).toHaveText('4');
  await page.getByLabel('Top module').selectOption('stage');
  await expect(figure(page, 'Flip-flops')).toHaveText('2');
});
