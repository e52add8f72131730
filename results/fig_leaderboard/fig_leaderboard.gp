# The picture goes to standard output: gnuplot THIS_FILE > PICTURE
set encoding utf8
set terminal svg size 1360,606 dynamic enhanced font 'sans-serif,13' background 'white'
set pointintervalbox 0.01
set multiplot

set title "up to 23,000 nodes" noenhanced offset 0,-0.6
set key at screen 0.2500,0.0759 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
set label "optimal" noenhanced at first 0.007465744,0 left offset 0.7,0 front
set label "greedy-ordered" noenhanced at first 0.002111365,1.422016 left offset 0.7,0 front
set label "halo" noenhanced at first 0.004882415,2.07711 left offset 0.7,0 front
set label "obca" noenhanced at first 0.00282779,2.225451 right offset -0.7,0 front
set label "sampled" noenhanced at first 0.001421042,2.26945 right offset -0.7,0 front
set label "max-box" noenhanced at first 0.09237648,2.733785 left offset 0.7,0 front
set label "burning-through" noenhanced at first 0.002195733,2.789781 left offset 0.7,0 front
set label "memb" noenhanced at first 0.001364535,2.868353 right offset -0.7,0 front
set label "greedy" noenhanced at first 0.002084348,3.098057 left offset 0.7,0 front
set label "mcwr" noenhanced at first 0.001494801,3.146335 right offset -0.7,0 front
set label "cbb" noenhanced at first 0.001836782,3.164765 center offset 0,0.7 front
set label "annealing" noenhanced at first 0.07597721,3.387782 left offset 0.7,0 front
set label "random-any" noenhanced at first 0.0001063099,5.232332 left offset 0.7,0 front
set label "merge" noenhanced at first 0.01160288,5.23663 left offset 0.7,0 front
set label "remcc" noenhanced at first 0.009525506,5.31469 right offset -0.7,0 front
set label "random" noenhanced at first 6.484026e-05,5.743036 left offset 0.7,0 front
set label "burning" noenhanced at first 0.002055572,6.328686 left offset 0.7,0 front
$data1 << END
0.007465744 0
0.002111365 1.422016
0.001421042 2.26945
0.001364535 2.868353
0.0001063099 5.232332
6.484026e-05 5.743036
END
$data2 << END
0.004882415 2.07711
0.00282779 2.225451
0.09237648 2.733785
0.002195733 2.789781
0.002084348 3.098057
0.001494801 3.146335
0.001836782 3.164765
0.07597721 3.387782
0.01160288 5.23663
0.009525506 5.31469
0.002055572 6.328686
END
set margins at screen 0.0618, at screen 0.4853, at screen 0.1716, at screen 0.9406
unset logscale x
set xrange [1.56835046e-05:0.381911801]
set logscale x
set xlabel "seconds per cover" noenhanced font ',14' offset 0,0.4
set xtics ("" 2e-05 1, "" 3e-05 1, "" 4e-05 1, "" 5e-05 1, "" 6e-05 1, "" 7e-05 1, "" 8e-05 1, "" 9e-05 1, "0.0001" 0.0001 0, "" 0.0002 1, "" 0.0003 1, "" 0.0004 1, "" 0.0005 1, "" 0.0006 1, "" 0.0007 1, "" 0.0008 1, "" 0.0009 1, "0.001" 0.001 0, "" 0.002 1, "" 0.003 1, "" 0.004 1, "" 0.005 1, "" 0.006 1, "" 0.007 1, "" 0.008 1, "" 0.009 1, "0.01" 0.01 0, "" 0.02 1, "" 0.03 1, "" 0.04 1, "" 0.05 1, "" 0.06 1, "" 0.07 1, "" 0.08 1, "" 0.09 1, "0.1" 0.1 0, "" 0.2 1, "" 0.3 1) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [-0.3:6.6286859]
set ylabel "boxes beyond the best known cover" noenhanced font ',14' offset 0.6,0
set ytics ("0%%" 0 0, "1%%" 0.481211825 0, "2%%" 0.881373587 0, "5%%" 1.64723115 0, "10%%" 2.31243834 0, "20%%" 2.99822295 0, "50%%" 3.91242277 0, "100%%" 4.60527017 0, "200%%" 5.29834237 0, "500%%" 6.2146121 0) noenhanced font ',13' offset 0.2,0
plot $data1 with linespoints linewidth 1.2 linecolor rgb '#D55E00' pointtype 5 pointsize 0.6 title "nothing is both quicker and better" noenhanced, \
     $data2 with points linecolor rgb '#0072B2' pointtype 6 pointsize 0.84 title "dominated" noenhanced
unset object 1
unset label

set title "190,000 nodes and more" noenhanced offset 0,-0.6
set key at screen 0.7500,0.0759 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
set label "optimal" noenhanced at first 4.263717,0 left offset 0.7,0 front
set label "greedy-ordered" noenhanced at first 1.356978,1.546226 left offset 0.7,0 front
set label "obca" noenhanced at first 3.842196,2.305081 left offset 0.7,0 front
set label "sampled" noenhanced at first 0.3005642,2.360862 left offset 0.7,0 front
set label "memb" noenhanced at first 0.461826,2.806203 left offset 0.7,0 front
set label "greedy" noenhanced at first 1.445792,3.065621 left offset 0.7,0 front
set label "cbb" noenhanced at first 1.134306,3.094791 right offset -0.7,0 front
set label "mcwr" noenhanced at first 0.4353013,3.111637 left offset 0.7,0 front
set label "random" noenhanced at first 0.04575051,5.481611 left offset 0.7,0 front
$data3 << END
4.263717 0
1.356978 1.546226
0.3005642 2.360862
0.04575051 5.481611
END
$data4 << END
3.842196 2.305081
0.461826 2.806203
1.445792 3.065621
1.134306 3.094791
0.4353013 3.111637
END
set margins at screen 0.5618, at screen 0.9853, at screen 0.1716, at screen 0.9406
unset logscale x
set xrange [0.01453539:13.4201588]
set logscale x
set xlabel "seconds per cover" noenhanced font ',14' offset 0,0.4
set xtics ("" 0.02 1, "" 0.03 1, "" 0.04 1, "" 0.05 1, "" 0.06 1, "" 0.07 1, "" 0.08 1, "" 0.09 1, "0.1" 0.1 0, "" 0.2 1, "" 0.3 1, "" 0.4 1, "" 0.5 1, "" 0.6 1, "" 0.7 1, "" 0.8 1, "" 0.9 1, "1" 1 0, "" 2 1, "" 3 1, "" 4 1, "" 5 1, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [-0.3:5.78161079]
set ylabel "boxes beyond the best known cover" noenhanced font ',14' offset 0.6,0
set ytics ("0%%" 0 0, "1%%" 0.481211825 0, "2%%" 0.881373587 0, "5%%" 1.64723115 0, "10%%" 2.31243834 0, "20%%" 2.99822295 0, "50%%" 3.91242277 0, "100%%" 4.60527017 0, "200%%" 5.29834237 0) noenhanced font ',13' offset 0.2,0
plot $data3 with linespoints linewidth 1.2 linecolor rgb '#D55E00' pointtype 5 pointsize 0.6 title "nothing is both quicker and better" noenhanced, \
     $data4 with points linecolor rgb '#0072B2' pointtype 6 pointsize 0.84 title "dominated" noenhanced
unset object 1
unset label
unset multiplot
