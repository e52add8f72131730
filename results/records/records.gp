# The picture goes to standard output: gnuplot THIS_FILE > PICTURE
set encoding utf8
set terminal svg size 1120,2250 dynamic enhanced font 'sans-serif,13' background 'white'
set pointintervalbox 0.01
set multiplot

set title "social" noenhanced offset 0,-0.6
set key at screen 0.2500,0.8133 center top vertical maxrows 1 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data1 << END
1 62 62 62
2 28 28 28
3 13 13 13
4 6 6 6
5 4 4 4
6 2 2 2
7 2 2 2
8 2 2 2
9 1 1 1
END
$data2 << END
1 115 115 115
2 22 22 22
3 9 9 9
4 3 3 3
5 1 1 1
END
$data3 << END
1 1025 1025 1025
2 766 766 766
3 245 245 245
4 176 176 176
5 96 96 96
6 68 68 68
7 53 53 53
8 39 39 39
9 33 33 33
10 24 24 24
11 20 20 20
12 16 16 16
13 12 12 12
14 10 10 10
15 8 8 8
16 8 8 8
17 6 6 6
18 6 6 6
19 6 6 6
20 5 5 5
21 5 5 5
22 3 3 3
23 3 3 3
24 3 3 3
25 2 2 2
26 2 2 2
27 2 2 2
28 2 2 2
29 1 1 1
END
set margins at screen 0.0750, at screen 0.4821, at screen 0.8391, at screen 0.9840
unset logscale x
set xrange [0.873985203:33.1813398]
set logscale x
set xlabel "box size ℓ_{B}" enhanced font ',14' offset 0,0.4
set xtics ("" 0.9 1, "1" 1 0, "2" 2 0, "" 3 1, "" 4 1, "5" 5 0, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "20" 20 0, "" 30 1) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.757828694:1352.54842]
set logscale y
set ylabel "mean number of boxes N_{B}" enhanced font ',14' offset 0.6,0
set ytics ("" 0.8 1, "" 0.9 1, "1" 1 0, "" 2 1, "" 3 1, "" 4 1, "" 5 1, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "" 20 1, "" 30 1, "" 40 1, "" 50 1, "" 60 1, "" 70 1, "" 80 1, "" 90 1, "100" 100 0, "" 200 1, "" 300 1, "" 400 1, "" 500 1, "" 600 1, "" 700 1, "" 800 1, "" 900 1, "1000" 1000 0) noenhanced font ',13' offset 0.2,0
plot $data1 with yerrorbars linewidth 1.4 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "dolphins" noenhanced, \
     $data2 with yerrorbars linewidth 1.4 linecolor rgb '#D55E00' pointtype 5 pointsize 0.6 title "football" noenhanced, \
     $data3 with yerrorbars linewidth 1.4 linecolor rgb '#009E73' pointtype 9 pointsize 0.6 title "csphd" noenhanced
unset object 1

set title "social" noenhanced offset 0,-0.6
set key at screen 0.7500,0.8133 center top vertical maxrows 1 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data4 << END
1 0
2 0
3 0
4 0
5 0
6 0
7 0
8 0
9 0
END
$data5 << END
1 0
2 0
3 0
4 0
5 0
END
$data6 << END
1 0
2 0
3 0
4 0
5 0
6 0
7 0
8 0
9 0
10 0
11 0
12 0
13 0
14 0
15 0
16 0
17 0
18 0
19 0
20 0
21 0
22 0
23 0
24 0
25 0
26 0
27 0
28 0
29 0
END
set margins at screen 0.5750, at screen 0.9821, at screen 0.8391, at screen 0.9840
unset logscale x
set xrange [0.873985203:33.1813398]
set logscale x
set xlabel "box size ℓ_{B}" enhanced font ',14' offset 0,0.4
set xtics ("" 0.9 1, "1" 1 0, "2" 2 0, "" 3 1, "" 4 1, "5" 5 0, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "20" 20 0, "" 30 1) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [-0.5:0.5]
set ylabel "gap between the bounds (%)" noenhanced font ',14' offset 0.6,0
set ytics ("-0.4" -0.4 0, "-0.2" -0.2 0, "0" 0 0, "0.2" 0.2 0, "0.4" 0.4 0) noenhanced font ',13' offset 0.2,0
plot $data4 with linespoints linewidth 1.2 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "dolphins" noenhanced, \
     $data5 with linespoints linewidth 1.2 linecolor rgb '#D55E00' pointtype 5 pointsize 0.6 title "football" noenhanced, \
     $data6 with linespoints linewidth 1.2 linecolor rgb '#009E73' pointtype 9 pointsize 0.6 title "csphd" noenhanced
unset object 1

set title "biological" noenhanced offset 0,-0.6
set key at screen 0.2500,0.6151 center top vertical maxrows 1 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data7 << END
1 1458 1458 1458
2 1002 1002 1002
3 353 353 353
4 230 230 230
5 150 150 150
6 100 100 100
7 68 68 68
8 50 50 50
9 37 37 37
10 26 26 26
11 22 22 22
12 16 16 16
13 11 11 11
14 10 10 10
15 6 6 6
16 4 4 4
17 3 3 3
18 3 3 3
19 2 2 2
20 1 1 1
END
$data8 << END
1 2859 2859 2859
2 1902 1902 1902
3 587 587 587
4 504 504 504
5 127 127 127
6 99 99 99
7 44 44 44
8 37 37 37
9 13 13 13
10 11 11 11
11 7 7 7
12 6 6 6
13 4 4 4
14 3 3 3
15 3 3 3
16 2 2 2
17 2 2 2
18 2 2 2
19 1 1 1
END
set margins at screen 0.0750, at screen 0.4821, at screen 0.6409, at screen 0.7858
unset logscale x
set xrange [0.887071855:22.5460879]
set logscale x
set xlabel "box size ℓ_{B}" enhanced font ',14' offset 0,0.4
set xtics ("" 0.9 1, "1" 1 0, "2" 2 0, "" 3 1, "" 4 1, "5" 5 0, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "20" 20 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.727363383:3930.63504]
set logscale y
set ylabel "mean number of boxes N_{B}" enhanced font ',14' offset 0.6,0
set ytics ("" 0.8 1, "" 0.9 1, "1" 1 0, "" 2 1, "" 3 1, "" 4 1, "" 5 1, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "" 20 1, "" 30 1, "" 40 1, "" 50 1, "" 60 1, "" 70 1, "" 80 1, "" 90 1, "100" 100 0, "" 200 1, "" 300 1, "" 400 1, "" 500 1, "" 600 1, "" 700 1, "" 800 1, "" 900 1, "1000" 1000 0, "" 2000 1, "" 3000 1) noenhanced font ',13' offset 0.2,0
plot $data7 with yerrorbars linewidth 1.4 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "yeast" noenhanced, \
     $data8 with yerrorbars linewidth 1.4 linecolor rgb '#D55E00' pointtype 5 pointsize 0.6 title "ecoli" noenhanced
unset object 1

set title "biological" noenhanced offset 0,-0.6
set key at screen 0.7500,0.6151 center top vertical maxrows 1 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data9 << END
1 0
2 0
3 0
4 0
5 0
6 0
7 0
8 0
9 0
10 0
11 0
12 0
13 0
14 0
15 0
16 0
17 0
18 0
19 0
20 0
END
$data10 << END
1 0
2 0
3 0
4 0
5 0
6 0
7 0
8 0
9 0
10 0
11 0
12 0
13 0
14 0
15 0
16 0
17 0
18 0
19 0
END
set margins at screen 0.5750, at screen 0.9821, at screen 0.6409, at screen 0.7858
unset logscale x
set xrange [0.887071855:22.5460879]
set logscale x
set xlabel "box size ℓ_{B}" enhanced font ',14' offset 0,0.4
set xtics ("" 0.9 1, "1" 1 0, "2" 2 0, "" 3 1, "" 4 1, "5" 5 0, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "20" 20 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [-0.5:0.5]
set ylabel "gap between the bounds (%)" noenhanced font ',14' offset 0.6,0
set ytics ("-0.4" -0.4 0, "-0.2" -0.2 0, "0" 0 0, "0.2" 0.2 0, "0.4" 0.4 0) noenhanced font ',13' offset 0.2,0
plot $data9 with linespoints linewidth 1.2 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "yeast" noenhanced, \
     $data10 with linespoints linewidth 1.2 linecolor rgb '#D55E00' pointtype 5 pointsize 0.6 title "ecoli" noenhanced
unset object 1

set title "Internet and web" noenhanced offset 0,-0.6
set key at screen 0.2500,0.4169 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data11 << END
1 6474 6474 6474
2 5422 5422 5422
3 656 656 656
4 446 446 446
5 120 120 120
6 62 62 62
7 26 26 26
8 13 13 13
9 3 3 3
10 1 1 1
END
$data12 << END
1 22963 22963 22963
2 19661 19661 19661
3 2026 2026 2026
4 1381 1381 1381
5 312 312 312
6 169 169 169
7 47 47 47
8 23 23 23
9 7 7 7
10 3 3 3
11 2 2 2
12 1 1 1
END
$data13 << END
3 23685 23685 23685
5 4295 4295 4295
7 1258 1258 1258
9 423 423 423
11 158 158 158
15 34 34 34
21 10 10 10
END
set margins at screen 0.0750, at screen 0.4821, at screen 0.4427, at screen 0.5876
unset logscale x
set xrange [0.885342328:23.7196385]
set logscale x
set xlabel "box size ℓ_{B}" enhanced font ',14' offset 0,0.4
set xtics ("" 0.9 1, "1" 1 0, "2" 2 0, "" 3 1, "" 4 1, "5" 5 0, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "20" 20 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.668376335:35436.6227]
set logscale y
set ylabel "mean number of boxes N_{B}" enhanced font ',14' offset 1.0,0
set ytics ("" 0.7 1, "" 0.8 1, "" 0.9 1, "1" 1 0, "" 2 1, "" 3 1, "" 4 1, "" 5 1, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "" 20 1, "" 30 1, "" 40 1, "" 50 1, "" 60 1, "" 70 1, "" 80 1, "" 90 1, "100" 100 0, "" 200 1, "" 300 1, "" 400 1, "" 500 1, "" 600 1, "" 700 1, "" 800 1, "" 900 1, "1000" 1000 0, "" 2000 1, "" 3000 1, "" 4000 1, "" 5000 1, "" 6000 1, "" 7000 1, "" 8000 1, "" 9000 1, "10000" 10000 0, "" 20000 1, "" 30000 1) noenhanced font ',13' offset 0.2,0
plot $data11 with yerrorbars linewidth 1.4 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "internet-as-2000" noenhanced, \
     $data12 with yerrorbars linewidth 1.4 linecolor rgb '#D55E00' pointtype 5 pointsize 0.6 title "internet-as-2006" noenhanced, \
     $data13 with yerrorbars linewidth 1.4 linecolor rgb '#009E73' pointtype 9 pointsize 0.6 title "www" noenhanced
unset object 1

set title "Internet and web" noenhanced offset 0,-0.6
set key at screen 0.7500,0.4169 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data14 << END
1 0
2 0
3 0
4 0
5 0
6 0
7 0
8 0
9 0
10 0
END
$data15 << END
1 0
2 0
3 0
4 0
5 0
6 0
7 0
8 0
9 0
10 0
11 0
12 0
END
$data16 << END
3 0
5 0
7 0
9 0
11 0
15 0
21 0
END
set margins at screen 0.5750, at screen 0.9821, at screen 0.4427, at screen 0.5876
unset logscale x
set xrange [0.885342328:23.7196385]
set logscale x
set xlabel "box size ℓ_{B}" enhanced font ',14' offset 0,0.4
set xtics ("" 0.9 1, "1" 1 0, "2" 2 0, "" 3 1, "" 4 1, "5" 5 0, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "20" 20 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [-0.5:0.5]
set ylabel "gap between the bounds (%)" noenhanced font ',14' offset 0.6,0
set ytics ("-0.4" -0.4 0, "-0.2" -0.2 0, "0" 0 0, "0.2" 0.2 0, "0.4" 0.4 0) noenhanced font ',13' offset 0.2,0
plot $data14 with linespoints linewidth 1.2 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "internet-as-2000" noenhanced, \
     $data15 with linespoints linewidth 1.2 linecolor rgb '#D55E00' pointtype 5 pointsize 0.6 title "internet-as-2006" noenhanced, \
     $data16 with linespoints linewidth 1.2 linecolor rgb '#009E73' pointtype 9 pointsize 0.6 title "www" noenhanced
unset object 1

set title "spatial" noenhanced offset 0,-0.6
set key at screen 0.2500,0.2098 center top vertical maxrows 1 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data17 << END
1 4941 4941 4941
2 2747 2747 2747
3 1468 1468 1468
4 973 973 973
5 641 641 641
6 460 460 460
7 334 334 334
8 256 256 256
9 198 198 198
10 158 158 158
11 127 127 127
12 104 104 104
13 80 80 80
14 67 67 67
15 54 54 54
16 45 45 45
17 34 34 34
18 28 28 28
19 24 24 24
20 19 19 19
21 17 17 17
22 12 12 12
23 11 11 11
24 11 11 11
25 9 9 9
26 7 7 7
27 7 7 7
28 6 6 6
29 5 5 5
30 5 5 5
31 4 4 4
32 4 4 4
33 3 3 3
34 3 3 3
35 3 3 3
36 3 3 3
37 3 3 3
38 3 3 3
39 2 2 2
40 2 2 2
41 2 2 2
42 2 2 2
43 2 2 2
44 2 2 2
45 2 2 2
46 2 2 2
47 1 1 1
END
$data18 << END
1 2640 2640 2640
2 1328 1328 1328
3 772 772 772
4 509 509 509
5 363 360 363
6 271 269 271
7 213 210 213
8 166 164 166
9 133 132 133
10 108 107 108
11 88 88 88
12 74 73 74
13 62 62 62
14 54 54 54
15 47 47 47
16 42 42 42
17 38 38 38
18 34 34 34
19 30 30 30
20 27 27 27
21 25 25 25
22 21 21 21
23 20 20 20
24 19 19 19
25 17 17 17
26 15 15 15
27 15 15 15
28 14 14 14
29 12 12 12
30 11 11 11
31 10 10 10
32 10 10 10
33 9 9 9
34 9 9 9
35 9 9 9
36 9 9 9
37 8 8 8
38 8 8 8
39 7 7 7
40 7 7 7
41 7 7 7
42 6 6 6
43 6 6 6
44 5 5 5
45 5 5 5
46 5 5 5
47 5 5 5
48 5 5 5
49 5 5 5
50 5 5 5
51 4 4 4
52 4 4 4
53 4 4 4
54 4 4 4
55 4 4 4
56 4 4 4
57 4 4 4
58 4 4 4
59 3 3 3
60 3 3 3
61 3 3 3
62 3 3 3
63 3 3 3
64 3 3 3
65 3 3 3
66 3 3 3
67 2 2 2
68 2 2 2
69 2 2 2
70 2 2 2
71 2 2 2
72 2 2 2
73 2 2 2
74 2 2 2
75 2 2 2
76 2 2 2
77 2 2 2
78 2 2 2
79 2 2 2
80 2 2 2
81 2 2 2
82 2 2 2
83 2 2 2
84 2 2 2
85 2 2 2
86 2 2 2
87 2 2 2
88 2 2 2
89 2 2 2
90 2 2 2
91 2 2 2
92 2 2 2
93 2 2 2
94 2 2 2
95 2 2 2
96 2 2 2
97 2 2 2
98 2 2 2
99 2 2 2
100 1 1 1
END
set margins at screen 0.0750, at screen 0.4821, at screen 0.2356, at screen 0.3804
unset logscale x
set xrange [0.831763771:120.226443]
set logscale x
set xlabel "box size ℓ_{B}" enhanced font ',14' offset 0,0.4
set xtics ("" 0.9 1, "1" 1 0, "2" 2 0, "" 3 1, "" 4 1, "5" 5 0, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "20" 20 0, "" 30 1, "" 40 1, "50" 50 0, "" 60 1, "" 70 1, "" 80 1, "" 90 1, "100" 100 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.711618788:6943.32427]
set logscale y
set ylabel "mean number of boxes N_{B}" enhanced font ',14' offset 0.6,0
set ytics ("" 0.8 1, "" 0.9 1, "1" 1 0, "" 2 1, "" 3 1, "" 4 1, "" 5 1, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "" 20 1, "" 30 1, "" 40 1, "" 50 1, "" 60 1, "" 70 1, "" 80 1, "" 90 1, "100" 100 0, "" 200 1, "" 300 1, "" 400 1, "" 500 1, "" 600 1, "" 700 1, "" 800 1, "" 900 1, "1000" 1000 0, "" 2000 1, "" 3000 1, "" 4000 1, "" 5000 1, "" 6000 1) noenhanced font ',13' offset 0.2,0
plot $data17 with yerrorbars linewidth 1.4 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "power" noenhanced, \
     $data18 with yerrorbars linewidth 1.4 linecolor rgb '#D55E00' pointtype 5 pointsize 0.6 title "minnesota" noenhanced
unset object 1

set title "spatial" noenhanced offset 0,-0.6
set key at screen 0.7500,0.2098 center top vertical maxrows 1 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data19 << END
1 0
2 0
3 0
4 0
5 0
6 0
7 0
8 0
9 0
10 0
11 0
12 0
13 0
14 0
15 0
16 0
17 0
18 0
19 0
20 0
21 0
22 0
23 0
24 0
25 0
26 0
27 0
28 0
29 0
30 0
31 0
32 0
33 0
34 0
35 0
36 0
37 0
38 0
39 0
40 0
41 0
42 0
43 0
44 0
45 0
46 0
47 0
END
$data20 << END
1 0
2 0
3 0
4 0
5 0.8333333
6 0.7434944
7 1.428571
8 1.219512
9 0.7575758
10 0.9345794
11 0
12 1.369863
13 0
14 0
15 0
16 0
17 0
18 0
19 0
20 0
21 0
22 0
23 0
24 0
25 0
26 0
27 0
28 0
29 0
30 0
31 0
32 0
33 0
34 0
35 0
36 0
37 0
38 0
39 0
40 0
41 0
42 0
43 0
44 0
45 0
46 0
47 0
48 0
49 0
50 0
51 0
52 0
53 0
54 0
55 0
56 0
57 0
58 0
59 0
60 0
61 0
62 0
63 0
64 0
65 0
66 0
67 0
68 0
69 0
70 0
71 0
72 0
73 0
74 0
75 0
76 0
77 0
78 0
79 0
80 0
81 0
82 0
83 0
84 0
85 0
86 0
87 0
88 0
89 0
90 0
91 0
92 0
93 0
94 0
95 0
96 0
97 0
98 0
99 0
100 0
END
set margins at screen 0.5750, at screen 0.9821, at screen 0.2356, at screen 0.3804
unset logscale x
set xrange [0.831763771:120.226443]
set logscale x
set xlabel "box size ℓ_{B}" enhanced font ',14' offset 0,0.4
set xtics ("" 0.9 1, "1" 1 0, "2" 2 0, "" 3 1, "" 4 1, "5" 5 0, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "20" 20 0, "" 30 1, "" 40 1, "50" 50 0, "" 60 1, "" 70 1, "" 80 1, "" 90 1, "100" 100 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [-0.0571428571:1.48571429]
set ylabel "gap between the bounds (%)" noenhanced font ',14' offset 0.2,0
set ytics ("0" 0 0, "0.2" 0.2 0, "0.4" 0.4 0, "0.6" 0.6 0, "0.8" 0.8 0, "1" 1 0, "1.2" 1.2 0, "1.4" 1.4 0) noenhanced font ',13' offset 0.2,0
plot $data19 with linespoints linewidth 1.2 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "power" noenhanced, \
     $data20 with linespoints linewidth 1.2 linecolor rgb '#D55E00' pointtype 5 pointsize 0.6 title "minnesota" noenhanced
unset object 1

set title "model" noenhanced offset 0,-0.6
set key at screen 0.2500,0.0116 center top vertical maxrows 1 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data21 << END
1 3126 3126 3126
2 1875 1875 1875
3 626 626 626
4 626 626 626
5 626 626 626
6 375 375 375
7 375 375 375
8 375 375 375
10 126 126 126
11 126 126 126
13 126 126 126
16 126 126 126
19 75 75 75
23 75 75 75
27 26 26 26
32 26 26 26
38 26 26 26
45 26 26 26
54 15 15 15
64 15 15 15
76 15 15 15
91 6 6 6
108 6 6 6
128 6 6 6
152 6 6 6
181 3 3 3
215 3 3 3
256 2 2 2
304 2 2 2
362 2 2 2
431 2 2 2
486 1 1 1
END
set margins at screen 0.0750, at screen 0.4821, at screen 0.0373, at screen 0.1822
unset logscale x
set xrange [0.780790552:622.446057]
set logscale x
set xlabel "box size ℓ_{B}" enhanced font ',14' offset 0,0.4
set xtics ("" 0.8 1, "" 0.9 1, "1" 1 0, "" 2 1, "" 3 1, "" 4 1, "" 5 1, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "" 20 1, "" 30 1, "" 40 1, "" 50 1, "" 60 1, "" 70 1, "" 80 1, "" 90 1, "100" 100 0, "" 200 1, "" 300 1, "" 400 1, "" 500 1, "" 600 1) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.724770388:4313.09012]
set logscale y
set ylabel "mean number of boxes N_{B}" enhanced font ',14' offset 0.6,0
set ytics ("" 0.8 1, "" 0.9 1, "1" 1 0, "" 2 1, "" 3 1, "" 4 1, "" 5 1, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "" 20 1, "" 30 1, "" 40 1, "" 50 1, "" 60 1, "" 70 1, "" 80 1, "" 90 1, "100" 100 0, "" 200 1, "" 300 1, "" 400 1, "" 500 1, "" 600 1, "" 700 1, "" 800 1, "" 900 1, "1000" 1000 0, "" 2000 1, "" 3000 1, "" 4000 1) noenhanced font ',13' offset 0.2,0
plot $data21 with yerrorbars linewidth 1.4 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "fractal-model" noenhanced
unset object 1

set title "model" noenhanced offset 0,-0.6
set key at screen 0.7500,0.0116 center top vertical maxrows 1 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data22 << END
1 0
2 0
3 0
4 0
5 0
6 0
7 0
8 0
10 0
11 0
13 0
16 0
19 0
23 0
27 0
32 0
38 0
45 0
54 0
64 0
76 0
91 0
108 0
128 0
152 0
181 0
215 0
256 0
304 0
362 0
431 0
486 0
END
set margins at screen 0.5750, at screen 0.9821, at screen 0.0373, at screen 0.1822
unset logscale x
set xrange [0.780790552:622.446057]
set logscale x
set xlabel "box size ℓ_{B}" enhanced font ',14' offset 0,0.4
set xtics ("" 0.8 1, "" 0.9 1, "1" 1 0, "" 2 1, "" 3 1, "" 4 1, "" 5 1, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "" 20 1, "" 30 1, "" 40 1, "" 50 1, "" 60 1, "" 70 1, "" 80 1, "" 90 1, "100" 100 0, "" 200 1, "" 300 1, "" 400 1, "" 500 1, "" 600 1) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [-0.5:0.5]
set ylabel "gap between the bounds (%)" noenhanced font ',14' offset 0.6,0
set ytics ("-0.4" -0.4 0, "-0.2" -0.2 0, "0" 0 0, "0.2" 0.2 0, "0.4" 0.4 0) noenhanced font ',13' offset 0.2,0
plot $data22 with linespoints linewidth 1.2 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "fractal-model" noenhanced
unset object 1
unset multiplot
