# The picture goes to standard output: gnuplot THIS_FILE > PICTURE
set encoding utf8
set terminal svg size 1200,346 dynamic enhanced font 'sans-serif,13' background 'white'
set pointintervalbox 0.01
set multiplot

set title "flower-2-3" noenhanced offset 0,-0.6
set key at screen 0.1667,0.1329 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data1 << END
1 11720
3 4116
5 2195
7 1305
9 695
11 465
13 360
17 160
19 145
23 90
27 70
33 30
39 30
45 25
53 20
65 5
77 5
91 5
107 3
129 2
153 2
181 2
191 1
END
$data2 << END
1 11720
3 2345
5 1095
7 550.5
9 470
11 220
13 220
17 120
19 95
23 45
27 45
33 27.25
39 20
45 20
53 10
65 8.5
77 5
91 5
107 4
113 2
END
set margins at screen 0.0700, at screen 0.3167, at screen 0.3006, at screen 0.8960
unset logscale x
set xrange [0.810510537:235.653938]
set logscale x
set xlabel "box size ℓ" noenhanced font ',14' offset 0,0.4
set xtics ("" 0.9 1, "1" 1 0, "2" 2 0, "" 3 1, "" 4 1, "5" 5 0, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "20" 20 0, "" 30 1, "" 40 1, "50" 50 0, "" 60 1, "" 70 1, "" 80 1, "" 90 1, "100" 100 0, "200" 200 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.687452816:17048.4428]
set logscale y
set ylabel "number of boxes" noenhanced font ',14' offset 1.0,0
set ytics ("" 0.7 1, "" 0.8 1, "" 0.9 1, "1" 1 0, "" 2 1, "" 3 1, "" 4 1, "" 5 1, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "" 20 1, "" 30 1, "" 40 1, "" 50 1, "" 60 1, "" 70 1, "" 80 1, "" 90 1, "100" 100 0, "" 200 1, "" 300 1, "" 400 1, "" 500 1, "" 600 1, "" 700 1, "" 800 1, "" 900 1, "1000" 1000 0, "" 2000 1, "" 3000 1, "" 4000 1, "" 5000 1, "" 6000 1, "" 7000 1, "" 8000 1, "" 9000 1, "10000" 10000 0) noenhanced font ',13' offset 0.2,0
plot $data1 with linespoints linewidth 1.2 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "skeleton, proven" noenhanced, \
     $data2 with points linecolor rgb '#000000' pointtype 6 pointsize 0.84 title "network, by memb" noenhanced
unset object 1

set title "ecoli" noenhanced offset 0,-0.6
set key at screen 0.5000,0.1329 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data3 << END
1 2859
3 822
5 177
7 71
9 21
11 12
13 6
15 4
17 3
19 2
21 1
END
$data4 << END
1 2859
3 649.5
5 141.6
7 48.4
9 15.3
11 9
13 4
15 3
17 2
19 1
END
set margins at screen 0.4033, at screen 0.6500, at screen 0.3006, at screen 0.8960
unset logscale x
set xrange [0.885342328:23.7196385]
set logscale x
set xlabel "box size ℓ" noenhanced font ',14' offset 0,0.4
set xtics ("" 0.9 1, "1" 1 0, "2" 2 0, "" 3 1, "" 4 1, "5" 5 0, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "20" 20 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.727363383:3930.63504]
set logscale y
set ylabel "number of boxes" noenhanced font ',14' offset 0.6,0
set ytics ("" 0.8 1, "" 0.9 1, "1" 1 0, "" 2 1, "" 3 1, "" 4 1, "" 5 1, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "" 20 1, "" 30 1, "" 40 1, "" 50 1, "" 60 1, "" 70 1, "" 80 1, "" 90 1, "100" 100 0, "" 200 1, "" 300 1, "" 400 1, "" 500 1, "" 600 1, "" 700 1, "" 800 1, "" 900 1, "1000" 1000 0, "" 2000 1, "" 3000 1) noenhanced font ',13' offset 0.2,0
plot $data3 with linespoints linewidth 1.2 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "skeleton, proven" noenhanced, \
     $data4 with points linecolor rgb '#000000' pointtype 6 pointsize 0.84 title "network, by memb" noenhanced
unset object 1

set title "www" noenhanced offset 0,-0.6
set key at screen 0.8333,0.1329 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data5 << END
1 325729
3 34794
5 6325
7 2030
9 767
11 302
13 144
15 69
17 41
19 25
21 16
23 14
25 9
27 8
29 7
31 6
33 5
35 4
37 3
39 3
41 3
43 2
45 2
47 1
END
$data6 << END
1 325729
3 23805
5 4432
7 1325
9 448
11 171
13 79
15 36
17 26
19 15
21 12
23 9
25 7
27 7
29 6
31 5
33 4
35 4
37 3
39 3
41 3
43 2
45 2
47 1
END
set margins at screen 0.7367, at screen 0.9833, at screen 0.3006, at screen 0.8960
unset logscale x
set xrange [0.85726696:54.8253954]
set logscale x
set xlabel "box size ℓ" noenhanced font ',14' offset 0,0.4
set xtics ("" 0.9 1, "1" 1 0, "2" 2 0, "" 3 1, "" 4 1, "5" 5 0, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "20" 20 0, "" 30 1, "" 40 1, "50" 50 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.601846505:541216.07]
set logscale y
set ylabel "number of boxes" noenhanced font ',14' offset 1.4,0
set ytics ("" 0.7 1, "" 0.8 1, "" 0.9 1, "1" 1 0, "" 2 1, "" 3 1, "" 4 1, "" 5 1, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "" 20 1, "" 30 1, "" 40 1, "" 50 1, "" 60 1, "" 70 1, "" 80 1, "" 90 1, "100" 100 0, "" 200 1, "" 300 1, "" 400 1, "" 500 1, "" 600 1, "" 700 1, "" 800 1, "" 900 1, "1000" 1000 0, "" 2000 1, "" 3000 1, "" 4000 1, "" 5000 1, "" 6000 1, "" 7000 1, "" 8000 1, "" 9000 1, "10000" 10000 0, "" 20000 1, "" 30000 1, "" 40000 1, "" 50000 1, "" 60000 1, "" 70000 1, "" 80000 1, "" 90000 1, "100000" 100000 0, "" 200000 1, "" 300000 1, "" 400000 1, "" 500000 1) noenhanced font ',13' offset 0.2,0
plot $data5 with linespoints linewidth 1.2 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "skeleton, proven" noenhanced, \
     $data6 with points linecolor rgb '#000000' pointtype 6 pointsize 0.84 title "network, by sampled" noenhanced
unset object 1
unset multiplot
