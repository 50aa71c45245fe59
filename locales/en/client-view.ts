export const clientView = {
  'linked.openEditor': 'Open Treenail',
  'linked.qrCode': 'QR code of the link',
  'linked.otherVersion':
    'This link was made with Treenail {engine}. The results were calculated afresh with version {own}, and may differ from those that the sender saw.',
  'linked.governingOnly':
    'This project holds only the load rows that governed when it was shared. If it has been changed since, a row that was left out may govern.',
  'client.percent': '{percent}%',
  'client.because.pass':
    'Under the loads entered, the hardest-worked part is at {percent}% of its limit.',
  'client.because.rulesMet': 'The rules for distances and sizes are met.',
  'client.because.load': 'The joint is overloaded: one part is at {percent}% of its limit.',
  'client.because.noResistance': 'The joint cannot be shown to carry one of its loads at all.',
  'client.because.rule':
    'A distance or size breaks the rules, so the joint’s strength cannot be relied on.',
  'client.because.scope':
    'The calculation gives no answer for this case. It does not show that the joint is safe.',
  'client.because.incomplete':
    'Of the parts that were checked, the hardest-worked is at {percent}% of its limit.',
  'client.advice.pass':
    'This holds on the assumptions below, and for the joint alone. The structure around it needs an engineer’s check.',
  'client.advice.fail': 'Do not build it as shown. Ask the engineer to change it.',
  'client.advice.not-covered': 'Do not build it until an engineer has verified it in another way.',
  'client.advice.incomplete':
    'The joint is not fully verified. Do not build it until an engineer has verified what is named above.',
  'client.decidedBy': 'Deciding check: {check}',
  'client.project.pass': 'All {total} joints pass, each on its own assumptions.',
  'client.project.fail': 'The project fails, because of {count} of its {total} joints.',
  'client.project.not-covered':
    'The project is not verified: there is no answer for {count} of its {total} joints.',
  'client.project.incomplete':
    'The project is not fully verified: a part is unchecked in {count} of its {total} joints.',
  'client.members': 'Members',
  'client.assumed': 'What was assumed',
  'client.toVerify': 'To verify beyond the joint',
  'client.sizesInMm': 'Sizes in mm. Drag to turn.',
  'client.stop': 'Stop',
  'client.turn': 'Turn',
  'client.report': 'Read the report',
  'client.editCopy': 'Edit a copy',
  'client.smallPrint':
    'Calculated in your browser from this link, to Eurocode 5. Anyone can make such a link: it is not an engineer’s signature.',
  'share.opensIn': 'The link opens',
  'share.editor': 'Editor',
  'share.view': 'Client’s view',
  'share.viewHint': 'Read-only and in plain words. The recipient can still edit a copy.',

  'client.project.bothPass': 'Both joints pass, each on its own assumptions.',
  'client.preparedBy': 'Prepared by',
  'client.notIssued': 'not stated',
  'client.remark': 'The engineer’s remark',
  'client.oneFigure':
    'The result also rests on one technical figure that the engineer has to vouch for.',
  'client.figures':
    'The result also rests on {count} technical figures that the engineer has to vouch for.',
} as const;
