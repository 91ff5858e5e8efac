# yaml-language-server: $schema=.schemas/pack.schema.json
# A made-up standard to start from. Replace its clauses, rules and examples with your own.
format: 1
id: my-pack
edition: draft
title: {en: Tie rods, ja: 引張材}
standard: {en: A made-up standard for tie rods, ja: 引張材の設計基準（架空）}

kinds:
  rod:
    title: {en: Tie rod, ja: 引張材}
    rules: [02-rods]
