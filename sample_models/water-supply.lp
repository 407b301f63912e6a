\ Problem name: water-supply
\ Every bound is a row, as modelling tools write them. Those crowd out the lakes, works and towns,
\ which the flow network finds.
Minimize
 cost: +0.1 store(high_lake,winter) +0.1 store(long_lake,winter) +0.1 store(mill_pond,winter)
   +0.1 store(high_lake,spring) +0.1 store(long_lake,spring) +0.1 store(mill_pond,spring)
   +0.1 store(high_lake,summer) +0.1 store(long_lake,summer) +0.1 store(mill_pond,summer)
   +0 spill(high_lake,winter) +2 draw(high_lake,winter) +0 spill(long_lake,winter)
   +2 draw(long_lake,winter) +0 spill(mill_pond,winter) +2 draw(mill_pond,winter)
   +1 pipe(north,hilltop,winter) +1 pipe(north,market,winter) +1 pipe(north,campus,winter)
   +1 pipe(south,market,winter) +1 pipe(south,harbour,winter) +1 pipe(south,farms,winter)
   +1 pipe(hilltop,village,winter) +1 pipe(harbour,island,winter) +6 well(campus,winter)
   +6 well(farms,winter) +6 well(village,winter) +6 well(island,winter) +9 desalinate(winter)
   +0 spill(high_lake,spring) +2 draw(high_lake,spring) +0 spill(long_lake,spring)
   +2 draw(long_lake,spring) +0 spill(mill_pond,spring) +2 draw(mill_pond,spring)
   +1 pipe(north,hilltop,spring) +1 pipe(north,market,spring) +1 pipe(north,campus,spring)
   +1 pipe(south,market,spring) +1 pipe(south,harbour,spring) +1 pipe(south,farms,spring)
   +1 pipe(hilltop,village,spring) +1 pipe(harbour,island,spring) +6 well(campus,spring)
   +6 well(farms,spring) +6 well(village,spring) +6 well(island,spring) +9 desalinate(spring)
   +0 spill(high_lake,summer) +2 draw(high_lake,summer) +0 spill(long_lake,summer)
   +2 draw(long_lake,summer) +0 spill(mill_pond,summer) +2 draw(mill_pond,summer)
   +1 pipe(north,hilltop,summer) +1 pipe(north,market,summer) +1 pipe(north,campus,summer)
   +1 pipe(south,market,summer) +1 pipe(south,harbour,summer) +1 pipe(south,farms,summer)
   +1 pipe(hilltop,village,summer) +1 pipe(harbour,island,summer) +6 well(campus,summer)
   +6 well(farms,summer) +6 well(village,summer) +6 well(island,summer) +9 desalinate(summer)
   +0 spill(high_lake,autumn) +2 draw(high_lake,autumn) +0 spill(long_lake,autumn)
   +2 draw(long_lake,autumn) +0 spill(mill_pond,autumn) +2 draw(mill_pond,autumn)
   +1 pipe(north,hilltop,autumn) +1 pipe(north,market,autumn) +1 pipe(north,campus,autumn)
   +1 pipe(south,market,autumn) +1 pipe(south,harbour,autumn) +1 pipe(south,farms,autumn)
   +1 pipe(hilltop,village,autumn) +1 pipe(harbour,island,autumn) +6 well(campus,autumn)
   +6 well(farms,autumn) +6 well(village,autumn) +6 well(island,autumn) +9 desalinate(autumn)
   +25 build_desalination
Subject To
 lake_balance(high_lake,winter): -1 store(high_lake,winter) -1 spill(high_lake,winter)
   -1 draw(high_lake,winter) = -96
 lake_balance(long_lake,winter): -1 store(long_lake,winter) -1 spill(long_lake,winter)
   -1 draw(long_lake,winter) = -117
 lake_balance(mill_pond,winter): -1 store(mill_pond,winter) -1 spill(mill_pond,winter)
   -1 draw(mill_pond,winter) = -130
 works_balance(north,winter): +0.9 draw(high_lake,winter) +0.9 draw(long_lake,winter)
   -1 pipe(north,hilltop,winter) -1 pipe(north,market,winter) -1 pipe(north,campus,winter) = 0
 works_balance(south,winter): +0.9 draw(mill_pond,winter) -1 pipe(south,market,winter)
   -1 pipe(south,harbour,winter) -1 pipe(south,farms,winter) +1 desalinate(winter) = 0
 town_balance(hilltop,winter): +0.85 pipe(north,hilltop,winter) -1 pipe(hilltop,village,winter) = 17
 town_balance(market,winter): +0.91 pipe(north,market,winter) +0.88 pipe(south,market,winter) = 17
 town_balance(campus,winter): +0.95 pipe(north,campus,winter) +1 well(campus,winter) = 9
 town_balance(harbour,winter): +0.91 pipe(south,harbour,winter) -1 pipe(harbour,island,winter) = 11
 town_balance(farms,winter): +0.96 pipe(south,farms,winter) +1 well(farms,winter) = 9
 town_balance(village,winter): +0.85 pipe(hilltop,village,winter) +1 well(village,winter) = 13
 town_balance(island,winter): +0.93 pipe(harbour,island,winter) +1 well(island,winter) = 17
 lake_balance(high_lake,spring): +0.95 store(high_lake,winter) -1 store(high_lake,spring)
   -1 spill(high_lake,spring) -1 draw(high_lake,spring) = -81
 lake_balance(long_lake,spring): +0.95 store(long_lake,winter) -1 store(long_lake,spring)
   -1 spill(long_lake,spring) -1 draw(long_lake,spring) = -82
 lake_balance(mill_pond,spring): +0.95 store(mill_pond,winter) -1 store(mill_pond,spring)
   -1 spill(mill_pond,spring) -1 draw(mill_pond,spring) = -88
 works_balance(north,spring): +0.9 draw(high_lake,spring) +0.9 draw(long_lake,spring)
   -1 pipe(north,hilltop,spring) -1 pipe(north,market,spring) -1 pipe(north,campus,spring) = 0
 works_balance(south,spring): +0.9 draw(mill_pond,spring) -1 pipe(south,market,spring)
   -1 pipe(south,harbour,spring) -1 pipe(south,farms,spring) +1 desalinate(spring) = 0
 town_balance(hilltop,spring): +0.88 pipe(north,hilltop,spring) -1 pipe(hilltop,village,spring) = 20
 town_balance(market,spring): +0.97 pipe(north,market,spring) +0.92 pipe(south,market,spring) = 26
 town_balance(campus,spring): +0.92 pipe(north,campus,spring) +1 well(campus,spring) = 16
 town_balance(harbour,spring): +0.93 pipe(south,harbour,spring) -1 pipe(harbour,island,spring) = 14
 town_balance(farms,spring): +0.88 pipe(south,farms,spring) +1 well(farms,spring) = 21
 town_balance(village,spring): +0.9 pipe(hilltop,village,spring) +1 well(village,spring) = 13
 town_balance(island,spring): +0.88 pipe(harbour,island,spring) +1 well(island,spring) = 20
 lake_balance(high_lake,summer): +0.95 store(high_lake,spring) -1 store(high_lake,summer)
   -1 spill(high_lake,summer) -1 draw(high_lake,summer) = -22
 lake_balance(long_lake,summer): +0.95 store(long_lake,spring) -1 store(long_lake,summer)
   -1 spill(long_lake,summer) -1 draw(long_lake,summer) = -24
 lake_balance(mill_pond,summer): +0.95 store(mill_pond,spring) -1 store(mill_pond,summer)
   -1 spill(mill_pond,summer) -1 draw(mill_pond,summer) = -25
 works_balance(north,summer): +0.9 draw(high_lake,summer) +0.9 draw(long_lake,summer)
   -1 pipe(north,hilltop,summer) -1 pipe(north,market,summer) -1 pipe(north,campus,summer) = 0
 works_balance(south,summer): +0.9 draw(mill_pond,summer) -1 pipe(south,market,summer)
   -1 pipe(south,harbour,summer) -1 pipe(south,farms,summer) +1 desalinate(summer) = 0
 town_balance(hilltop,summer): +0.95 pipe(north,hilltop,summer) -1 pipe(hilltop,village,summer) = 46
 town_balance(market,summer): +0.88 pipe(north,market,summer) +0.92 pipe(south,market,summer) = 23
 town_balance(campus,summer): +0.97 pipe(north,campus,summer) +1 well(campus,summer) = 44
 town_balance(harbour,summer): +0.89 pipe(south,harbour,summer) -1 pipe(harbour,island,summer) = 36
 town_balance(farms,summer): +0.85 pipe(south,farms,summer) +1 well(farms,summer) = 30
 town_balance(village,summer): +0.91 pipe(hilltop,village,summer) +1 well(village,summer) = 44
 town_balance(island,summer): +0.98 pipe(harbour,island,summer) +1 well(island,summer) = 46
 lake_balance(high_lake,autumn): +0.95 store(high_lake,summer) -1 spill(high_lake,autumn)
   -1 draw(high_lake,autumn) = -60
 lake_balance(long_lake,autumn): +0.95 store(long_lake,summer) -1 spill(long_lake,autumn)
   -1 draw(long_lake,autumn) = -70
 lake_balance(mill_pond,autumn): +0.95 store(mill_pond,summer) -1 spill(mill_pond,autumn)
   -1 draw(mill_pond,autumn) = -81
 works_balance(north,autumn): +0.9 draw(high_lake,autumn) +0.9 draw(long_lake,autumn)
   -1 pipe(north,hilltop,autumn) -1 pipe(north,market,autumn) -1 pipe(north,campus,autumn) = 0
 works_balance(south,autumn): +0.9 draw(mill_pond,autumn) -1 pipe(south,market,autumn)
   -1 pipe(south,harbour,autumn) -1 pipe(south,farms,autumn) +1 desalinate(autumn) = 0
 town_balance(hilltop,autumn): +0.93 pipe(north,hilltop,autumn) -1 pipe(hilltop,village,autumn) = 17
 town_balance(market,autumn): +0.95 pipe(north,market,autumn) +0.87 pipe(south,market,autumn) = 22
 town_balance(campus,autumn): +0.86 pipe(north,campus,autumn) +1 well(campus,autumn) = 16
 town_balance(harbour,autumn): +0.95 pipe(south,harbour,autumn) -1 pipe(harbour,island,autumn) = 16
 town_balance(farms,autumn): +0.96 pipe(south,farms,autumn) +1 well(farms,autumn) = 16
 town_balance(village,autumn): +0.98 pipe(hilltop,village,autumn) +1 well(village,autumn) = 29
 town_balance(island,autumn): +0.89 pipe(harbour,island,autumn) +1 well(island,autumn) = 26
 store_lower(high_lake,winter): +1 store(high_lake,winter) >= 0
 store_upper(high_lake,winter): +1 store(high_lake,winter) <= 70
 store_lower(long_lake,winter): +1 store(long_lake,winter) >= 0
 store_upper(long_lake,winter): +1 store(long_lake,winter) <= 70
 store_lower(mill_pond,winter): +1 store(mill_pond,winter) >= 0
 store_upper(mill_pond,winter): +1 store(mill_pond,winter) <= 70
 store_lower(high_lake,spring): +1 store(high_lake,spring) >= 0
 store_upper(high_lake,spring): +1 store(high_lake,spring) <= 70
 store_lower(long_lake,spring): +1 store(long_lake,spring) >= 0
 store_upper(long_lake,spring): +1 store(long_lake,spring) <= 70
 store_lower(mill_pond,spring): +1 store(mill_pond,spring) >= 0
 store_upper(mill_pond,spring): +1 store(mill_pond,spring) <= 70
 store_lower(high_lake,summer): +1 store(high_lake,summer) >= 0
 store_upper(high_lake,summer): +1 store(high_lake,summer) <= 70
 store_lower(long_lake,summer): +1 store(long_lake,summer) >= 0
 store_upper(long_lake,summer): +1 store(long_lake,summer) <= 70
 store_lower(mill_pond,summer): +1 store(mill_pond,summer) >= 0
 store_upper(mill_pond,summer): +1 store(mill_pond,summer) <= 70
 spill_lower(high_lake,winter): +1 spill(high_lake,winter) >= 0
 spill_upper(high_lake,winter): +1 spill(high_lake,winter) <= 200
 draw_lower(high_lake,winter): +1 draw(high_lake,winter) >= 0
 draw_upper(high_lake,winter): +1 draw(high_lake,winter) <= 90
 spill_lower(long_lake,winter): +1 spill(long_lake,winter) >= 0
 spill_upper(long_lake,winter): +1 spill(long_lake,winter) <= 200
 draw_lower(long_lake,winter): +1 draw(long_lake,winter) >= 0
 draw_upper(long_lake,winter): +1 draw(long_lake,winter) <= 90
 spill_lower(mill_pond,winter): +1 spill(mill_pond,winter) >= 0
 spill_upper(mill_pond,winter): +1 spill(mill_pond,winter) <= 200
 draw_lower(mill_pond,winter): +1 draw(mill_pond,winter) >= 0
 draw_upper(mill_pond,winter): +1 draw(mill_pond,winter) <= 90
 pipe_lower(north,hilltop,winter): +1 pipe(north,hilltop,winter) >= 0
 pipe_upper(north,hilltop,winter): +1 pipe(north,hilltop,winter) <= 100
 pipe_lower(north,market,winter): +1 pipe(north,market,winter) >= 0
 pipe_upper(north,market,winter): +1 pipe(north,market,winter) <= 100
 pipe_lower(north,campus,winter): +1 pipe(north,campus,winter) >= 0
 pipe_upper(north,campus,winter): +1 pipe(north,campus,winter) <= 100
 pipe_lower(south,market,winter): +1 pipe(south,market,winter) >= 0
 pipe_upper(south,market,winter): +1 pipe(south,market,winter) <= 100
 pipe_lower(south,harbour,winter): +1 pipe(south,harbour,winter) >= 0
 pipe_upper(south,harbour,winter): +1 pipe(south,harbour,winter) <= 100
 pipe_lower(south,farms,winter): +1 pipe(south,farms,winter) >= 0
 pipe_upper(south,farms,winter): +1 pipe(south,farms,winter) <= 100
 pipe_lower(hilltop,village,winter): +1 pipe(hilltop,village,winter) >= 0
 pipe_upper(hilltop,village,winter): +1 pipe(hilltop,village,winter) <= 100
 pipe_lower(harbour,island,winter): +1 pipe(harbour,island,winter) >= 0
 pipe_upper(harbour,island,winter): +1 pipe(harbour,island,winter) <= 100
 well_lower(campus,winter): +1 well(campus,winter) >= 0
 well_upper(campus,winter): +1 well(campus,winter) <= 10
 well_lower(farms,winter): +1 well(farms,winter) >= 0
 well_upper(farms,winter): +1 well(farms,winter) <= 10
 well_lower(village,winter): +1 well(village,winter) >= 0
 well_upper(village,winter): +1 well(village,winter) <= 10
 well_lower(island,winter): +1 well(island,winter) >= 0
 well_upper(island,winter): +1 well(island,winter) <= 10
 desalination_limit(winter): +1 desalinate(winter) -1 build_desalination <= 0
 spill_lower(high_lake,spring): +1 spill(high_lake,spring) >= 0
 spill_upper(high_lake,spring): +1 spill(high_lake,spring) <= 200
 draw_lower(high_lake,spring): +1 draw(high_lake,spring) >= 0
 draw_upper(high_lake,spring): +1 draw(high_lake,spring) <= 90
 spill_lower(long_lake,spring): +1 spill(long_lake,spring) >= 0
 spill_upper(long_lake,spring): +1 spill(long_lake,spring) <= 200
 draw_lower(long_lake,spring): +1 draw(long_lake,spring) >= 0
 draw_upper(long_lake,spring): +1 draw(long_lake,spring) <= 90
 spill_lower(mill_pond,spring): +1 spill(mill_pond,spring) >= 0
 spill_upper(mill_pond,spring): +1 spill(mill_pond,spring) <= 200
 draw_lower(mill_pond,spring): +1 draw(mill_pond,spring) >= 0
 draw_upper(mill_pond,spring): +1 draw(mill_pond,spring) <= 90
 pipe_lower(north,hilltop,spring): +1 pipe(north,hilltop,spring) >= 0
 pipe_upper(north,hilltop,spring): +1 pipe(north,hilltop,spring) <= 100
 pipe_lower(north,market,spring): +1 pipe(north,market,spring) >= 0
 pipe_upper(north,market,spring): +1 pipe(north,market,spring) <= 100
 pipe_lower(north,campus,spring): +1 pipe(north,campus,spring) >= 0
 pipe_upper(north,campus,spring): +1 pipe(north,campus,spring) <= 100
 pipe_lower(south,market,spring): +1 pipe(south,market,spring) >= 0
 pipe_upper(south,market,spring): +1 pipe(south,market,spring) <= 100
 pipe_lower(south,harbour,spring): +1 pipe(south,harbour,spring) >= 0
 pipe_upper(south,harbour,spring): +1 pipe(south,harbour,spring) <= 100
 pipe_lower(south,farms,spring): +1 pipe(south,farms,spring) >= 0
 pipe_upper(south,farms,spring): +1 pipe(south,farms,spring) <= 100
 pipe_lower(hilltop,village,spring): +1 pipe(hilltop,village,spring) >= 0
 pipe_upper(hilltop,village,spring): +1 pipe(hilltop,village,spring) <= 100
 pipe_lower(harbour,island,spring): +1 pipe(harbour,island,spring) >= 0
 pipe_upper(harbour,island,spring): +1 pipe(harbour,island,spring) <= 100
 well_lower(campus,spring): +1 well(campus,spring) >= 0
 well_upper(campus,spring): +1 well(campus,spring) <= 10
 well_lower(farms,spring): +1 well(farms,spring) >= 0
 well_upper(farms,spring): +1 well(farms,spring) <= 10
 well_lower(village,spring): +1 well(village,spring) >= 0
 well_upper(village,spring): +1 well(village,spring) <= 10
 well_lower(island,spring): +1 well(island,spring) >= 0
 well_upper(island,spring): +1 well(island,spring) <= 10
 desalination_limit(spring): +1 desalinate(spring) -1 build_desalination <= 0
 spill_lower(high_lake,summer): +1 spill(high_lake,summer) >= 0
 spill_upper(high_lake,summer): +1 spill(high_lake,summer) <= 200
 draw_lower(high_lake,summer): +1 draw(high_lake,summer) >= 0
 draw_upper(high_lake,summer): +1 draw(high_lake,summer) <= 90
 spill_lower(long_lake,summer): +1 spill(long_lake,summer) >= 0
 spill_upper(long_lake,summer): +1 spill(long_lake,summer) <= 200
 draw_lower(long_lake,summer): +1 draw(long_lake,summer) >= 0
 draw_upper(long_lake,summer): +1 draw(long_lake,summer) <= 90
 spill_lower(mill_pond,summer): +1 spill(mill_pond,summer) >= 0
 spill_upper(mill_pond,summer): +1 spill(mill_pond,summer) <= 200
 draw_lower(mill_pond,summer): +1 draw(mill_pond,summer) >= 0
 draw_upper(mill_pond,summer): +1 draw(mill_pond,summer) <= 90
 pipe_lower(north,hilltop,summer): +1 pipe(north,hilltop,summer) >= 0
 pipe_upper(north,hilltop,summer): +1 pipe(north,hilltop,summer) <= 100
 pipe_lower(north,market,summer): +1 pipe(north,market,summer) >= 0
 pipe_upper(north,market,summer): +1 pipe(north,market,summer) <= 100
 pipe_lower(north,campus,summer): +1 pipe(north,campus,summer) >= 0
 pipe_upper(north,campus,summer): +1 pipe(north,campus,summer) <= 100
 pipe_lower(south,market,summer): +1 pipe(south,market,summer) >= 0
 pipe_upper(south,market,summer): +1 pipe(south,market,summer) <= 100
 pipe_lower(south,harbour,summer): +1 pipe(south,harbour,summer) >= 0
 pipe_upper(south,harbour,summer): +1 pipe(south,harbour,summer) <= 100
 pipe_lower(south,farms,summer): +1 pipe(south,farms,summer) >= 0
 pipe_upper(south,farms,summer): +1 pipe(south,farms,summer) <= 100
 pipe_lower(hilltop,village,summer): +1 pipe(hilltop,village,summer) >= 0
 pipe_upper(hilltop,village,summer): +1 pipe(hilltop,village,summer) <= 100
 pipe_lower(harbour,island,summer): +1 pipe(harbour,island,summer) >= 0
 pipe_upper(harbour,island,summer): +1 pipe(harbour,island,summer) <= 100
 well_lower(campus,summer): +1 well(campus,summer) >= 0
 well_upper(campus,summer): +1 well(campus,summer) <= 10
 well_lower(farms,summer): +1 well(farms,summer) >= 0
 well_upper(farms,summer): +1 well(farms,summer) <= 10
 well_lower(village,summer): +1 well(village,summer) >= 0
 well_upper(village,summer): +1 well(village,summer) <= 10
 well_lower(island,summer): +1 well(island,summer) >= 0
 well_upper(island,summer): +1 well(island,summer) <= 10
 desalination_limit(summer): +1 desalinate(summer) -1 build_desalination <= 0
 spill_lower(high_lake,autumn): +1 spill(high_lake,autumn) >= 0
 spill_upper(high_lake,autumn): +1 spill(high_lake,autumn) <= 200
 draw_lower(high_lake,autumn): +1 draw(high_lake,autumn) >= 0
 draw_upper(high_lake,autumn): +1 draw(high_lake,autumn) <= 90
 spill_lower(long_lake,autumn): +1 spill(long_lake,autumn) >= 0
 spill_upper(long_lake,autumn): +1 spill(long_lake,autumn) <= 200
 draw_lower(long_lake,autumn): +1 draw(long_lake,autumn) >= 0
 draw_upper(long_lake,autumn): +1 draw(long_lake,autumn) <= 90
 spill_lower(mill_pond,autumn): +1 spill(mill_pond,autumn) >= 0
 spill_upper(mill_pond,autumn): +1 spill(mill_pond,autumn) <= 200
 draw_lower(mill_pond,autumn): +1 draw(mill_pond,autumn) >= 0
 draw_upper(mill_pond,autumn): +1 draw(mill_pond,autumn) <= 90
 pipe_lower(north,hilltop,autumn): +1 pipe(north,hilltop,autumn) >= 0
 pipe_upper(north,hilltop,autumn): +1 pipe(north,hilltop,autumn) <= 100
 pipe_lower(north,market,autumn): +1 pipe(north,market,autumn) >= 0
 pipe_upper(north,market,autumn): +1 pipe(north,market,autumn) <= 100
 pipe_lower(north,campus,autumn): +1 pipe(north,campus,autumn) >= 0
 pipe_upper(north,campus,autumn): +1 pipe(north,campus,autumn) <= 100
 pipe_lower(south,market,autumn): +1 pipe(south,market,autumn) >= 0
 pipe_upper(south,market,autumn): +1 pipe(south,market,autumn) <= 100
 pipe_lower(south,harbour,autumn): +1 pipe(south,harbour,autumn) >= 0
 pipe_upper(south,harbour,autumn): +1 pipe(south,harbour,autumn) <= 100
 pipe_lower(south,farms,autumn): +1 pipe(south,farms,autumn) >= 0
 pipe_upper(south,farms,autumn): +1 pipe(south,farms,autumn) <= 100
 pipe_lower(hilltop,village,autumn): +1 pipe(hilltop,village,autumn) >= 0
 pipe_upper(hilltop,village,autumn): +1 pipe(hilltop,village,autumn) <= 100
 pipe_lower(harbour,island,autumn): +1 pipe(harbour,island,autumn) >= 0
 pipe_upper(harbour,island,autumn): +1 pipe(harbour,island,autumn) <= 100
 well_lower(campus,autumn): +1 well(campus,autumn) >= 0
 well_upper(campus,autumn): +1 well(campus,autumn) <= 10
 well_lower(farms,autumn): +1 well(farms,autumn) >= 0
 well_upper(farms,autumn): +1 well(farms,autumn) <= 10
 well_lower(village,autumn): +1 well(village,autumn) >= 0
 well_upper(village,autumn): +1 well(village,autumn) <= 10
 well_lower(island,autumn): +1 well(island,autumn) >= 0
 well_upper(island,autumn): +1 well(island,autumn) <= 10
 desalination_limit(autumn): +1 desalinate(autumn) -1 build_desalination <= 0
 licence(mill_pond): +1 draw(mill_pond,winter) +1 draw(mill_pond,spring) +1 draw(mill_pond,summer)
   +1 draw(mill_pond,autumn) <= 220
Bounds
 store(high_lake,winter) free
 store(long_lake,winter) free
 store(mill_pond,winter) free
 store(high_lake,spring) free
 store(long_lake,spring) free
 store(mill_pond,spring) free
 store(high_lake,summer) free
 store(long_lake,summer) free
 store(mill_pond,summer) free
 spill(high_lake,winter) free
 draw(high_lake,winter) free
 spill(long_lake,winter) free
 draw(long_lake,winter) free
 spill(mill_pond,winter) free
 draw(mill_pond,winter) free
 pipe(north,hilltop,winter) free
 pipe(north,market,winter) free
 pipe(north,campus,winter) free
 pipe(south,market,winter) free
 pipe(south,harbour,winter) free
 pipe(south,farms,winter) free
 pipe(hilltop,village,winter) free
 pipe(harbour,island,winter) free
 well(campus,winter) free
 well(farms,winter) free
 well(village,winter) free
 well(island,winter) free
 spill(high_lake,spring) free
 draw(high_lake,spring) free
 spill(long_lake,spring) free
 draw(long_lake,spring) free
 spill(mill_pond,spring) free
 draw(mill_pond,spring) free
 pipe(north,hilltop,spring) free
 pipe(north,market,spring) free
 pipe(north,campus,spring) free
 pipe(south,market,spring) free
 pipe(south,harbour,spring) free
 pipe(south,farms,spring) free
 pipe(hilltop,village,spring) free
 pipe(harbour,island,spring) free
 well(campus,spring) free
 well(farms,spring) free
 well(village,spring) free
 well(island,spring) free
 spill(high_lake,summer) free
 draw(high_lake,summer) free
 spill(long_lake,summer) free
 draw(long_lake,summer) free
 spill(mill_pond,summer) free
 draw(mill_pond,summer) free
 pipe(north,hilltop,summer) free
 pipe(north,market,summer) free
 pipe(north,campus,summer) free
 pipe(south,market,summer) free
 pipe(south,harbour,summer) free
 pipe(south,farms,summer) free
 pipe(hilltop,village,summer) free
 pipe(harbour,island,summer) free
 well(campus,summer) free
 well(farms,summer) free
 well(village,summer) free
 well(island,summer) free
 spill(high_lake,autumn) free
 draw(high_lake,autumn) free
 spill(long_lake,autumn) free
 draw(long_lake,autumn) free
 spill(mill_pond,autumn) free
 draw(mill_pond,autumn) free
 pipe(north,hilltop,autumn) free
 pipe(north,market,autumn) free
 pipe(north,campus,autumn) free
 pipe(south,market,autumn) free
 pipe(south,harbour,autumn) free
 pipe(south,farms,autumn) free
 pipe(hilltop,village,autumn) free
 pipe(harbour,island,autumn) free
 well(campus,autumn) free
 well(farms,autumn) free
 well(village,autumn) free
 well(island,autumn) free
End
