# The picture goes to standard output: gnuplot THIS_FILE > PICTURE
set encoding utf8
set terminal svg size 1120,932 dynamic enhanced font 'sans-serif,13' background 'white'
set pointintervalbox 0.01
set multiplot

set title "ecoli" noenhanced offset 0,-0.6
set key at screen 0.2500,0.5494 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data1 << END
1 2859
2 1932.9
3 629.6
4 543.3
5 141.2
6 115.45
7 49.6
8 41.95
9 16
10 12.95
11 8.7
12 6.8
13 4.4
14 3.65
15 3.1
16 2.35
17 2.2
18 2
19 1
END
$data2 << END
2 6890
3 998.15
4 700.05
5 164.35
6 132.45
7 57
8 43
9 15.65
10 12.9
11 8.75
12 6.9
13 4.2
14 3.4
15 3.15
16 2.55
17 2.3
18 2
19 1
END
$data3 << END
1 2859
2 1902
3 587
4 504
5 127
6 99
7 44
8 37
9 13
10 11
11 7
12 6
13 4
14 3
15 3
16 2
17 2
18 2
19 1
END
$data4 << END
2 6890
3 892
4 590
5 141
6 105
7 48
8 37
9 13
10 11
11 7
12 6
13 4
14 3
15 3
16 2
17 2
18 2
19 1
END
set margins at screen 0.0750, at screen 0.4821, at screen 0.6116, at screen 0.9614
unset logscale x
set xrange [0.888893757:21.3748829]
set logscale x
set xlabel "box size ℓ_{B}" enhanced font ',14' offset 0,0.4
set xtics ("" 0.9 1, "1" 1 0, "2" 2 0, "" 3 1, "" 4 1, "5" 5 0, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "20" 20 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.702216825:9811.78427]
set logscale y
set ylabel "boxes" noenhanced font ',14' offset 0.6,0
set ytics ("" 0.8 1, "" 0.9 1, "1" 1 0, "" 2 1, "" 3 1, "" 4 1, "" 5 1, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "" 20 1, "" 30 1, "" 40 1, "" 50 1, "" 60 1, "" 70 1, "" 80 1, "" 90 1, "100" 100 0, "" 200 1, "" 300 1, "" 400 1, "" 500 1, "" 600 1, "" 700 1, "" 800 1, "" 900 1, "1000" 1000 0, "" 2000 1, "" 3000 1, "" 4000 1, "" 5000 1, "" 6000 1, "" 7000 1, "" 8000 1, "" 9000 1) noenhanced font ',13' offset 0.2,0
plot $data1 with linespoints linewidth 1.2 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "greedy, nodes" noenhanced, \
     $data2 with linespoints linewidth 1.2 linecolor rgb '#0072B2' pointtype 6 pointsize 0.84 title "greedy, edges" noenhanced, \
     $data3 with linespoints linewidth 1.2 linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "optimal, nodes" noenhanced, \
     $data4 with linespoints linewidth 1.2 linecolor rgb '#000000' pointtype 6 pointsize 0.84 title "optimal, edges" noenhanced
unset object 1

set title "yeast" noenhanced offset 0,-0.6
set key at screen 0.7500,0.5494 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data5 << END
1 1458
2 1032.95
3 366.3
4 261.5
5 168.85
6 126.2
7 86.75
8 66.3
9 48.75
10 36.15
11 27.8
12 19.25
13 14.25
14 11.6
15 7
16 5.05
17 3.65
18 3
19 2
20 1
END
$data6 << END
2 1705.8
3 432.35
4 293.85
5 177.75
6 131.6
7 90.5
8 67.95
9 50
10 37.05
11 28.8
12 20
13 15
14 11.8
15 7.2
16 5.3
17 4.1
18 3
19 2
20 1
END
$data7 << END
1 1458
2 1002
3 353
4 230
5 150
6 100
7 68
8 50
9 37
10 26
11 22
12 16
13 11
14 10
15 6
16 4
17 3
18 3
19 2
20 1
END
$data8 << END
2 1705
3 411
4 246
5 151
6 101
7 69
8 50
9 37
10 26
11 22
12 16
13 11
14 10
15 6
16 4
17 3
18 3
19 2
20 1
END
set margins at screen 0.5750, at screen 0.9821, at screen 0.6116, at screen 0.9614
unset logscale x
set xrange [0.887071855:22.5460879]
set logscale x
set xlabel "box size ℓ_{B}" enhanced font ',14' offset 0,0.4
set xtics ("" 0.9 1, "1" 1 0, "2" 2 0, "" 3 1, "" 4 1, "5" 5 0, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "20" 20 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.742545167:2297.234]
set logscale y
set ylabel "boxes" noenhanced font ',14' offset 0.6,0
set ytics ("" 0.8 1, "" 0.9 1, "1" 1 0, "" 2 1, "" 3 1, "" 4 1, "" 5 1, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "" 20 1, "" 30 1, "" 40 1, "" 50 1, "" 60 1, "" 70 1, "" 80 1, "" 90 1, "100" 100 0, "" 200 1, "" 300 1, "" 400 1, "" 500 1, "" 600 1, "" 700 1, "" 800 1, "" 900 1, "1000" 1000 0, "" 2000 1) noenhanced font ',13' offset 0.2,0
plot $data5 with linespoints linewidth 1.2 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "greedy, nodes" noenhanced, \
     $data6 with linespoints linewidth 1.2 linecolor rgb '#0072B2' pointtype 6 pointsize 0.84 title "greedy, edges" noenhanced, \
     $data7 with linespoints linewidth 1.2 linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "optimal, nodes" noenhanced, \
     $data8 with linespoints linewidth 1.2 linecolor rgb '#000000' pointtype 6 pointsize 0.84 title "optimal, edges" noenhanced
unset object 1

set title "power" noenhanced offset 0,-0.6
set key at screen 0.2500,0.0494 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data9 << END
1 4941
2 2980.5
3 1614.4
4 1145.3
5 769
6 576.9
7 425.1
8 333.45
9 260.55
10 210.45
11 171.9
12 141.6
13 109.1
14 92.65
15 78.1
16 63.85
17 50.3
18 43.05
19 35.35
20 28.2
21 24.45
22 19.1
23 17.4
24 16.3
25 13.1
26 11.2
27 10.95
28 9.9
29 8.95
30 7.45
31 6.5
32 6.05
33 5.65
34 5
35 4.75
36 4.8
37 4.6
38 3.85
39 3.05
40 3.05
41 2.95
42 3
43 2.85
44 2.5
45 2.25
46 2
47 1
END
$data10 << END
2 5683.25
3 2172.8
4 1388.05
5 871.1
6 628.15
7 455.45
8 349.85
9 271.1
10 215.7
11 174.05
12 144.5
13 113.25
14 94.25
15 78.5
16 64.6
17 51.55
18 42.1
19 34.65
20 28.05
21 24.3
22 19.15
23 17.25
24 16.25
25 13.65
26 11.8
27 11.25
28 10.15
29 9.35
30 7.7
31 6.65
32 6
33 5.55
34 5.4
35 4.6
36 4.6
37 4.4
38 3.8
39 3.1
40 3.2
41 3
42 3
43 3
44 2.8
45 2.7
46 2
47 1
END
$data11 << END
1 4941
2 2747
3 1468
4 973
5 641
6 460
7 334
8 256
9 198
10 158
11 127
12 104
13 80
14 67
15 54
16 45
17 34
18 28
19 24
20 19
21 17
22 12
23 11
24 11
25 9
26 7
27 7
28 6
29 5
30 5
31 4
32 4
33 3
34 3
35 3
36 3
37 3
38 3
39 2
40 2
41 2
42 2
43 2
44 2
45 2
46 2
47 1
END
$data12 << END
2 5682
3 1993
4 1176
5 719
6 496
7 353
8 266
9 202
10 161
11 127
12 104
13 81
14 68
15 54
16 46
17 35
18 28
19 24
20 19
21 17
22 12
23 11
24 11
25 9
26 7
27 7
28 6
29 5
30 5
31 4
32 4
33 3
34 3
35 3
36 3
37 3
38 3
39 2
40 2
41 2
42 2
43 2
44 2
45 2
46 2
47 1
END
set margins at screen 0.0750, at screen 0.4821, at screen 0.1116, at screen 0.4614
unset logscale x
set xrange [0.85726696:54.8253954]
set logscale x
set xlabel "box size ℓ_{B}" enhanced font ',14' offset 0,0.4
set xtics ("" 0.9 1, "1" 1 0, "2" 2 0, "" 3 1, "" 4 1, "5" 5 0, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "20" 20 0, "" 30 1, "" 40 1, "50" 50 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.70764612:8031.20351]
set logscale y
set ylabel "boxes" noenhanced font ',14' offset 0.6,0
set ytics ("" 0.8 1, "" 0.9 1, "1" 1 0, "" 2 1, "" 3 1, "" 4 1, "" 5 1, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "" 20 1, "" 30 1, "" 40 1, "" 50 1, "" 60 1, "" 70 1, "" 80 1, "" 90 1, "100" 100 0, "" 200 1, "" 300 1, "" 400 1, "" 500 1, "" 600 1, "" 700 1, "" 800 1, "" 900 1, "1000" 1000 0, "" 2000 1, "" 3000 1, "" 4000 1, "" 5000 1, "" 6000 1, "" 7000 1, "" 8000 1) noenhanced font ',13' offset 0.2,0
plot $data9 with linespoints linewidth 1.2 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "greedy, nodes" noenhanced, \
     $data10 with linespoints linewidth 1.2 linecolor rgb '#0072B2' pointtype 6 pointsize 0.84 title "greedy, edges" noenhanced, \
     $data11 with linespoints linewidth 1.2 linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "optimal, nodes" noenhanced, \
     $data12 with linespoints linewidth 1.2 linecolor rgb '#000000' pointtype 6 pointsize 0.84 title "optimal, edges" noenhanced
unset object 1

set title "fractal-model" noenhanced offset 0,-0.6
set key at screen 0.7500,0.0494 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data13 << END
1 3126
2 2040.9
3 689.5
4 653.05
5 634.5
6 481
7 478.75
8 449.65
10 162.05
11 164.55
13 149.15
16 137.45
19 106.8
23 107.7
27 37.8
32 39.2
38 32.95
45 31.3
54 22.85
64 22.85
76 22.75
91 9.15
108 8.05
128 8.6
152 7.4
181 4.6
215 4.35
256 3
304 3
362 3
431 3
486 1
END
$data14 << END
2 3125
3 1251
4 732.3
5 655.05
6 530.3
7 478.15
8 456.5
10 168.7
11 166.25
13 149.45
16 139.4
19 105.6
23 106.6
27 51
32 39
38 33.45
45 31.4
54 23.35
64 23.6
76 23.2
91 9.65
108 8.25
128 8.25
152 7.55
181 4.75
215 4.4
256 3
304 3
362 3
431 2.95
486 1
END
$data15 << END
1 3126
2 1875
3 626
4 626
5 626
6 375
7 375
8 375
10 126
11 126
13 126
16 126
19 75
23 75
27 26
32 26
38 26
45 26
54 15
64 15
76 15
91 6
108 6
128 6
152 6
181 3
215 3
256 2
304 2
362 2
431 2
486 1
END
$data16 << END
2 3125
3 1251
4 626
5 626
6 500
7 375
8 375
10 126
11 126
13 126
16 126
19 75
23 75
27 51
32 26
38 26
45 26
54 20
64 15
76 15
91 6
108 6
128 6
152 6
181 3
215 3
256 2
304 2
362 2
431 2
486 1
END
set margins at screen 0.5750, at screen 0.9821, at screen 0.1116, at screen 0.4614
unset logscale x
set xrange [0.780790552:622.446057]
set logscale x
set xlabel "box size ℓ_{B}" enhanced font ',14' offset 0,0.4
set xtics ("" 0.8 1, "" 0.9 1, "1" 1 0, "" 2 1, "" 3 1, "" 4 1, "" 5 1, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "" 20 1, "" 30 1, "" 40 1, "" 50 1, "" 60 1, "" 70 1, "" 80 1, "" 90 1, "100" 100 0, "" 200 1, "" 300 1, "" 400 1, "" 500 1, "" 600 1) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.724770388:4313.09012]
set logscale y
set ylabel "boxes" noenhanced font ',14' offset 0.6,0
set ytics ("" 0.8 1, "" 0.9 1, "1" 1 0, "" 2 1, "" 3 1, "" 4 1, "" 5 1, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "" 20 1, "" 30 1, "" 40 1, "" 50 1, "" 60 1, "" 70 1, "" 80 1, "" 90 1, "100" 100 0, "" 200 1, "" 300 1, "" 400 1, "" 500 1, "" 600 1, "" 700 1, "" 800 1, "" 900 1, "1000" 1000 0, "" 2000 1, "" 3000 1, "" 4000 1) noenhanced font ',13' offset 0.2,0
plot $data13 with linespoints linewidth 1.2 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "greedy, nodes" noenhanced, \
     $data14 with linespoints linewidth 1.2 linecolor rgb '#0072B2' pointtype 6 pointsize 0.84 title "greedy, edges" noenhanced, \
     $data15 with linespoints linewidth 1.2 linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "optimal, nodes" noenhanced, \
     $data16 with linespoints linewidth 1.2 linecolor rgb '#000000' pointtype 6 pointsize 0.84 title "optimal, edges" noenhanced
unset object 1
unset multiplot
