# The picture goes to standard output: gnuplot THIS_FILE > PICTURE
set encoding utf8
set terminal svg size 1680,526 dynamic enhanced font 'sans-serif,13' background 'white'
set pointintervalbox 0.01
set multiplot

set title "critical Erdős–Rényi" noenhanced offset 0,-0.6
set key at screen 0.1667,0.2015 center top vertical maxrows 5 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data1 << END
113 0.000134766
222 0.0001372473
1404 0.00076955
5405 0.003111596
34141 0.01918716
END
$data2 << END
113 9.8986e-05
222 0.0001382297
1404 0.0008840213
5405 0.003108109
34141 0.02203708
END
$data3 << END
113 0.000105705
222 0.0001400793
1404 0.000873678
5405 0.003403643
34141 0.02198502
END
$data4 << END
113 0.0001069573
222 0.0001213877
1404 0.0007899217
5405 0.003030704
34141 0.01911522
END
$data5 << END
113 8.876333e-06
222 1.1572e-05
1404 6.022633e-05
5405 0.000190227
34141 0.001870268
END
$data6 << END
113 8.709333e-06
222 1.322133e-05
1404 7.016533e-05
5405 0.000301897
34141 0.003103581
END
$data7 << END
113 0.0001196773
222 0.0001666123
1404 0.0009351003
5405 0.002987052
34141 0.02375238
END
$data8 << END
113 0.000254607
222 0.000359694
1404 0.002828996
5405 0.0107197
34141 0.06546147
END
$data9 << END
113 7.776867e-05
222 0.0001211107
1404 0.0007187417
5405 0.002929223
34141 0.02218066
END
set margins at screen 0.0500, at screen 0.3214, at screen 0.3118, at screen 0.9316
unset logscale x
set xrange [89.9229471:42902.6531]
set logscale x
set xlabel "nodes N" noenhanced font ',14' offset 0,0.4
set xtics ("" 90 1, "100" 100 0, "" 200 1, "" 300 1, "" 400 1, "" 500 1, "" 600 1, "" 700 1, "" 800 1, "" 900 1, "1000" 1000 0, "" 2000 1, "" 3000 1, "" 4000 1, "" 5000 1, "" 6000 1, "" 7000 1, "" 8000 1, "" 9000 1, "10000" 10000 0, "" 20000 1, "" 30000 1, "" 40000 1) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [6.09459539e-06:0.0935461218]
set logscale y
set ylabel "seconds" noenhanced font ',14' offset 1.4,0
set ytics ("" 7e-06 1, "" 8e-06 1, "" 9e-06 1, "1e-5" 1e-05 0, "" 2e-05 1, "" 3e-05 1, "" 4e-05 1, "" 5e-05 1, "" 6e-05 1, "" 7e-05 1, "" 8e-05 1, "" 9e-05 1, "0.0001" 0.0001 0, "" 0.0002 1, "" 0.0003 1, "" 0.0004 1, "" 0.0005 1, "" 0.0006 1, "" 0.0007 1, "" 0.0008 1, "" 0.0009 1, "0.001" 0.001 0, "" 0.002 1, "" 0.003 1, "" 0.004 1, "" 0.005 1, "" 0.006 1, "" 0.007 1, "" 0.008 1, "" 0.009 1, "0.01" 0.01 0, "" 0.02 1, "" 0.03 1, "" 0.04 1, "" 0.05 1, "" 0.06 1, "" 0.07 1, "" 0.08 1, "" 0.09 1) noenhanced font ',13' offset 0.2,0
plot $data1 with linespoints linewidth 1.2 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "greedy: 0.90" noenhanced, \
     $data2 with linespoints linewidth 1.2 linecolor rgb '#56B4E9' pointtype 15 pointsize 0.6 title "burning: 0.96" noenhanced, \
     $data3 with linespoints linewidth 1.2 linecolor rgb '#999999' pointtype 5 pointsize 0.6 title "burning-through: 0.96" noenhanced, \
     $data4 with linespoints linewidth 1.2 linecolor rgb '#D55E00' pointtype 5 pointsize 0.6 title "cbb: 0.94" noenhanced, \
     $data5 with linespoints linewidth 1.2 linecolor rgb '#CC79A7' pointtype 13 pointsize 0.6 title "random: 0.94" noenhanced, \
     $data6 with linespoints linewidth 1.2 linecolor rgb '#E69F00' pointtype 11 pointsize 0.6 title "random-any: 1.03" noenhanced, \
     $data7 with linespoints linewidth 1.2 linecolor rgb '#009E73' pointtype 9 pointsize 0.6 title "memb: 0.93" noenhanced, \
     $data8 with linespoints linewidth 1.2 linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "optimal: 1.00" noenhanced, \
     $data9 with linespoints linewidth 1.2 linecolor rgb '#882255' pointtype 9 pointsize 0.6 title "sampled: 1.00" noenhanced
unset object 1

set title "fractal modular" noenhanced offset 0,-0.6
set key at screen 0.5000,0.2015 center top vertical maxrows 5 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data10 << END
126 0.0001573117
626 0.000281161
3126 0.001558944
15626 0.007036697
78126 0.02955633
END
$data11 << END
126 0.000128858
626 0.000243821
3126 0.001712712
15626 0.009057457
78126 0.03942981
END
$data12 << END
126 9.372567e-05
626 0.0004042747
3126 0.002337704
15626 0.007703387
78126 0.03568107
END
$data13 << END
126 8.513667e-05
626 0.0003702843
3126 0.001300078
15626 0.007856305
78126 0.02963081
END
$data14 << END
126 7.170333e-06
626 3.398e-05
3126 0.00010144
15626 0.00044803
78126 0.003578692
END
$data15 << END
126 1.064333e-05
626 3.183933e-05
3126 0.000173195
15626 0.001339082
78126 0.007181319
END
$data16 << END
126 0.000159426
626 0.000350798
3126 0.001924329
15626 0.007338333
78126 0.03737437
END
$data17 << END
126 0.000340589
626 0.000899136
3126 0.005816749
15626 0.02302261
78126 0.1215876
END
$data18 << END
126 0.0001323513
626 0.0004745937
3126 0.002012815
15626 0.007378519
78126 0.04720529
END
set margins at screen 0.3833, at screen 0.6548, at screen 0.3118, at screen 0.9316
unset logscale x
set xrange [97.4257019:101039.826]
set logscale x
set xlabel "nodes N" noenhanced font ',14' offset 0,0.4
set xtics ("100" 100 0, "" 200 1, "" 300 1, "" 400 1, "" 500 1, "" 600 1, "" 700 1, "" 800 1, "" 900 1, "1000" 1000 0, "" 2000 1, "" 3000 1, "" 4000 1, "" 5000 1, "" 6000 1, "" 7000 1, "" 8000 1, "" 9000 1, "10000" 10000 0, "" 20000 1, "" 30000 1, "" 40000 1, "" 50000 1, "" 60000 1, "" 70000 1, "" 80000 1, "" 90000 1, "100000" 100000 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [4.85696925e-06:0.179499457]
set logscale y
set ylabel "seconds" noenhanced font ',14' offset 1.4,0
set ytics ("" 5e-06 1, "" 6e-06 1, "" 7e-06 1, "" 8e-06 1, "" 9e-06 1, "1e-5" 1e-05 0, "" 2e-05 1, "" 3e-05 1, "" 4e-05 1, "" 5e-05 1, "" 6e-05 1, "" 7e-05 1, "" 8e-05 1, "" 9e-05 1, "0.0001" 0.0001 0, "" 0.0002 1, "" 0.0003 1, "" 0.0004 1, "" 0.0005 1, "" 0.0006 1, "" 0.0007 1, "" 0.0008 1, "" 0.0009 1, "0.001" 0.001 0, "" 0.002 1, "" 0.003 1, "" 0.004 1, "" 0.005 1, "" 0.006 1, "" 0.007 1, "" 0.008 1, "" 0.009 1, "0.01" 0.01 0, "" 0.02 1, "" 0.03 1, "" 0.04 1, "" 0.05 1, "" 0.06 1, "" 0.07 1, "" 0.08 1, "" 0.09 1, "0.1" 0.1 0) noenhanced font ',13' offset 0.2,0
plot $data10 with linespoints linewidth 1.2 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "greedy: 0.85" noenhanced, \
     $data11 with linespoints linewidth 1.2 linecolor rgb '#56B4E9' pointtype 15 pointsize 0.6 title "burning: 0.94" noenhanced, \
     $data12 with linespoints linewidth 1.2 linecolor rgb '#999999' pointtype 5 pointsize 0.6 title "burning-through: 0.92" noenhanced, \
     $data13 with linespoints linewidth 1.2 linecolor rgb '#D55E00' pointtype 5 pointsize 0.6 title "cbb: 0.92" noenhanced, \
     $data14 with linespoints linewidth 1.2 linecolor rgb '#CC79A7' pointtype 13 pointsize 0.6 title "random: 0.93" noenhanced, \
     $data15 with linespoints linewidth 1.2 linecolor rgb '#E69F00' pointtype 11 pointsize 0.6 title "random-any: 1.04" noenhanced, \
     $data16 with linespoints linewidth 1.2 linecolor rgb '#009E73' pointtype 9 pointsize 0.6 title "memb: 0.87" noenhanced, \
     $data17 with linespoints linewidth 1.2 linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "optimal: 0.93" noenhanced, \
     $data18 with linespoints linewidth 1.2 linecolor rgb '#882255' pointtype 9 pointsize 0.6 title "sampled: 0.90" noenhanced
unset object 1

set title "Barabási–Albert" noenhanced offset 0,-0.6
set key at screen 0.8333,0.2015 center top vertical maxrows 5 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data19 << END
200 0.0001694213
1000 0.0006884207
5000 0.008034378
20000 0.1238915
END
$data20 << END
200 0.0001721093
1000 0.0006662997
5000 0.01039218
20000 0.07163872
END
$data21 << END
200 0.000162929
1000 0.000836719
5000 0.01217508
20000 0.09367278
END
$data22 << END
200 0.000126751
1000 0.000670327
5000 0.01111312
20000 0.06720306
END
$data23 << END
200 9.464333e-06
1000 3.6452e-05
5000 0.000187512
20000 0.000940804
END
$data24 << END
200 1.251033e-05
1000 5.241833e-05
5000 0.000267512
20000 0.001696692
END
$data25 << END
200 0.0001839017
1000 0.000620888
5000 0.006434288
20000 0.04290793
END
$data26 << END
200 0.009404137
1000 0.7980265
5000 4.47167
20000 7.528447
END
$data27 << END
200 0.000162859
1000 0.0006267253
5000 0.003563083
20000 0.01933666
END
set margins at screen 0.7167, at screen 0.9881, at screen 0.3118, at screen 0.9316
unset logscale x
set xrange [166.352754:24045.2887]
set logscale x
set xlabel "nodes N" noenhanced font ',14' offset 0,0.4
set xtics ("200" 200 0, "" 300 1, "" 400 1, "500" 500 0, "" 600 1, "" 700 1, "" 800 1, "" 900 1, "1000" 1000 0, "2000" 2000 0, "" 3000 1, "" 4000 1, "5000" 5000 0, "" 6000 1, "" 7000 1, "" 8000 1, "" 9000 1, "10000" 10000 0, "20000" 20000 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [5.49623652e-06:12.9637305]
set logscale y
set ylabel "seconds" noenhanced font ',14' offset 1.4,0
set ytics ("" 6e-06 1, "" 7e-06 1, "" 8e-06 1, "" 9e-06 1, "1e-5" 1e-05 0, "" 2e-05 1, "" 3e-05 1, "" 4e-05 1, "" 5e-05 1, "" 6e-05 1, "" 7e-05 1, "" 8e-05 1, "" 9e-05 1, "0.0001" 0.0001 0, "" 0.0002 1, "" 0.0003 1, "" 0.0004 1, "" 0.0005 1, "" 0.0006 1, "" 0.0007 1, "" 0.0008 1, "" 0.0009 1, "0.001" 0.001 0, "" 0.002 1, "" 0.003 1, "" 0.004 1, "" 0.005 1, "" 0.006 1, "" 0.007 1, "" 0.008 1, "" 0.009 1, "0.01" 0.01 0, "" 0.02 1, "" 0.03 1, "" 0.04 1, "" 0.05 1, "" 0.06 1, "" 0.07 1, "" 0.08 1, "" 0.09 1, "0.1" 0.1 0, "" 0.2 1, "" 0.3 1, "" 0.4 1, "" 0.5 1, "" 0.6 1, "" 0.7 1, "" 0.8 1, "" 0.9 1, "1" 1 0, "" 2 1, "" 3 1, "" 4 1, "" 5 1, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0) noenhanced font ',13' offset 0.2,0
plot $data19 with linespoints linewidth 1.2 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "greedy: 1.43" noenhanced, \
     $data20 with linespoints linewidth 1.2 linecolor rgb '#56B4E9' pointtype 15 pointsize 0.6 title "burning: 1.35" noenhanced, \
     $data21 with linespoints linewidth 1.2 linecolor rgb '#999999' pointtype 5 pointsize 0.6 title "burning-through: 1.41" noenhanced, \
     $data22 with linespoints linewidth 1.2 linecolor rgb '#D55E00' pointtype 5 pointsize 0.6 title "cbb: 1.40" noenhanced, \
     $data23 with linespoints linewidth 1.2 linecolor rgb '#CC79A7' pointtype 13 pointsize 0.6 title "random: 1.00" noenhanced, \
     $data24 with linespoints linewidth 1.2 linecolor rgb '#E69F00' pointtype 11 pointsize 0.6 title "random-any: 1.06" noenhanced, \
     $data25 with linespoints linewidth 1.2 linecolor rgb '#009E73' pointtype 9 pointsize 0.6 title "memb: 1.21" noenhanced, \
     $data26 with linespoints linewidth 1.2 linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "optimal: 1.43" noenhanced, \
     $data27 with linespoints linewidth 1.2 linecolor rgb '#882255' pointtype 9 pointsize 0.6 title "sampled: 1.04" noenhanced
unset object 1
unset multiplot
