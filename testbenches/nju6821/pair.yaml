devices:
  master: {expect: {frame: master.png}}
  slave: {expect: {frame: slave.png}}
