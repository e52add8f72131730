# The picture goes to standard output: gnuplot THIS_FILE > PICTURE
set encoding utf8
set terminal svg size 1360,606 dynamic enhanced font 'sans-serif,13' background 'white'
set pointintervalbox 0.01
set multiplot

set title "up to 23,000 nodes" noenhanced offset 0,-0.6
set key at screen 0.2500,0.0759 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
set label "optimal" noenhanced at first 0.01462412,0 left offset 0.7,0 front
set label "greedy-ordered" noenhanced at first 0.003885542,1.423223 left offset 0.7,0 front
set label "halo" noenhanced at first 0.009609282,2.078981 left offset 0.7,0 front
set label "obca" noenhanced at first 0.005649929,2.237018 right offset -0.7,0 front
set label "sampled" noenhanced at first 0.002749988,2.261781 right offset -0.7,0 front
set label "max-box" noenhanced at first 0.1662447,2.713873 left offset 0.7,0 front
set label "burning-through" noenhanced at first 0.003871006,2.792752 left offset 0.7,0 front
set label "memb" noenhanced at first 0.002453506,2.864757 right offset -0.7,0 front
set label "greedy" noenhanced at first 0.003341074,3.095356 left offset 0.7,0 front
set label "mcwr" noenhanced at first 0.002537554,3.143327 right offset -0.7,0 front
set label "cbb" noenhanced at first 0.003296705,3.164957 center offset 0,0.7 front
set label "annealing" noenhanced at first 0.132015,3.386881 left offset 0.7,0 front
set label "random-any" noenhanced at first 0.0001927421,5.231833 left offset 0.7,0 front
set label "merge" noenhanced at first 0.01730389,5.23726 right offset -0.7,0 front
set label "remcc" noenhanced at first 0.01755057,5.314071 left offset 0.7,0 front
set label "random" noenhanced at first 0.0001169307,5.742881 left offset 0.7,0 front
set label "burning" noenhanced at first 0.003679819,6.327385 left offset 0.7,0 front
$data1 << END
0.01462412 0
0.003885542 1.423223
0.002749988 2.261781
0.002453506 2.864757
0.0001927421 5.231833
0.0001169307 5.742881
END
$data2 << END
0.009609282 2.078981
0.005649929 2.237018
0.1662447 2.713873
0.003871006 2.792752
0.003341074 3.095356
0.002537554 3.143327
0.003296705 3.164957
0.132015 3.386881
0.01730389 5.23726
0.01755057 5.314071
0.003679819 6.327385
END
set margins at screen 0.0618, at screen 0.4853, at screen 0.1716, at screen 0.9406
unset logscale x
set xrange [2.82889358e-05:0.687163157]
set logscale x
set xlabel "seconds per cover" noenhanced font ',14' offset 0,0.4
set xtics ("" 3e-05 1, "" 4e-05 1, "" 5e-05 1, "" 6e-05 1, "" 7e-05 1, "" 8e-05 1, "" 9e-05 1, "0.0001" 0.0001 0, "" 0.0002 1, "" 0.0003 1, "" 0.0004 1, "" 0.0005 1, "" 0.0006 1, "" 0.0007 1, "" 0.0008 1, "" 0.0009 1, "0.001" 0.001 0, "" 0.002 1, "" 0.003 1, "" 0.004 1, "" 0.005 1, "" 0.006 1, "" 0.007 1, "" 0.008 1, "" 0.009 1, "0.01" 0.01 0, "" 0.02 1, "" 0.03 1, "" 0.04 1, "" 0.05 1, "" 0.06 1, "" 0.07 1, "" 0.08 1, "" 0.09 1, "0.1" 0.1 0, "" 0.2 1, "" 0.3 1, "" 0.4 1, "" 0.5 1, "" 0.6 1) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [-0.3:6.62738541]
set ylabel "boxes beyond the best known cover" noenhanced font ',14' offset 0.6,0
set ytics ("0%%" 0 0, "1%%" 0.481211825 0, "2%%" 0.881373587 0, "5%%" 1.64723115 0, "10%%" 2.31243834 0, "20%%" 2.99822295 0, "50%%" 3.91242277 0, "100%%" 4.60527017 0, "200%%" 5.29834237 0, "500%%" 6.2146121 0) noenhanced font ',13' offset 0.2,0
plot $data1 with linespoints linewidth 1.2 linecolor rgb '#D55E00' pointtype 5 pointsize 0.6 title "nothing is both quicker and better" noenhanced, \
     $data2 with points linecolor rgb '#0072B2' pointtype 6 pointsize 0.84 title "dominated" noenhanced
unset object 1
unset label

set title "190,000 nodes and more" noenhanced offset 0,-0.6
set key at screen 0.7500,0.0759 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
set label "optimal" noenhanced at first 15.44557,0 left offset 0.7,0 front
set label "greedy-ordered" noenhanced at first 10.4517,1.715893 left offset 0.7,0 front
set label "sampled" noenhanced at first 0.4953063,2.79195 left offset 0.7,0 front
set label "memb" noenhanced at first 5.161821,3.14392 left offset 0.7,0 front
set label "greedy" noenhanced at first 9.644762,3.37876 left offset 0.7,0 front
set label "mcwr" noenhanced at first 5.110347,3.380139 right offset -0.7,0 front
set label "cbb" noenhanced at first 9.129258,3.430209 right offset -0.7,0 front
set label "random" noenhanced at first 0.04081764,6.269565 left offset 0.7,0 front
$data3 << END
15.44557 0
10.4517 1.715893
0.4953063 2.79195
0.04081764 6.269565
END
$data4 << END
5.161821 3.14392
9.644762 3.37876
5.110347 3.380139
9.129258 3.430209
END
set margins at screen 0.5618, at screen 0.9853, at screen 0.1716, at screen 0.9406
unset logscale x
set xrange [0.0112725543:55.9280441]
set logscale x
set xlabel "seconds per cover" noenhanced font ',14' offset 0,0.4
set xtics ("" 0.02 1, "" 0.03 1, "" 0.04 1, "" 0.05 1, "" 0.06 1, "" 0.07 1, "" 0.08 1, "" 0.09 1, "0.1" 0.1 0, "" 0.2 1, "" 0.3 1, "" 0.4 1, "" 0.5 1, "" 0.6 1, "" 0.7 1, "" 0.8 1, "" 0.9 1, "1" 1 0, "" 2 1, "" 3 1, "" 4 1, "" 5 1, "" 6 1, "" 7 1, "" 8 1, "" 9 1, "10" 10 0, "" 20 1, "" 30 1, "" 40 1, "" 50 1) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [-0.3:6.56956481]
set ylabel "boxes beyond the best known cover" noenhanced font ',14' offset 0.6,0
set ytics ("0%%" 0 0, "1%%" 0.481211825 0, "2%%" 0.881373587 0, "5%%" 1.64723115 0, "10%%" 2.31243834 0, "20%%" 2.99822295 0, "50%%" 3.91242277 0, "100%%" 4.60527017 0, "200%%" 5.29834237 0, "500%%" 6.2146121 0) noenhanced font ',13' offset 0.2,0
plot $data3 with linespoints linewidth 1.2 linecolor rgb '#D55E00' pointtype 5 pointsize 0.6 title "nothing is both quicker and better" noenhanced, \
     $data4 with points linecolor rgb '#0072B2' pointtype 6 pointsize 0.84 title "dominated" noenhanced
unset object 1
unset label
unset multiplot
