checks:
  leg_rigid:
    title: {en: Legs are rigidly jointed, ja: 主柱材の剛接合}
    clause: 6.1.1.c
    applies: role == 'leg'
    require: not pin_ended
