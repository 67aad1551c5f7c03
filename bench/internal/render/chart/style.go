package chart

import (
	"cmp"
	"hash/crc32"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
)

// A Style is a colour and a marker.
type Style struct {
	Color color.RGBA
	shape []vg.Point // the marker's outline around the origin
}

// Reference is the style of quoted figures, and Failure that of runs that gave no time.
// Upright marks a value along the x axis.
var (
	Upright   = Style{rgb(0x909090), []vg.Point{{X: -1, Y: -8}, {X: 1, Y: -8}, {X: 1, Y: 8}, {X: -1, Y: 8}}}
	Reference = Style{rgb(0xa0a0a0), star(2, 3.8, 1.5, 0)}
	Failure   = Style{rgb(0xe00000), star(4, 5.5, 1.3, 45)}
)

// The colours are Okabe and Ito's, without the faint yellow, and three of Paul Tol's.
var styleTable = []struct {
	Style
	hue string // shared by the colours that look alike in a thin line
}{
	{Style{rgb(0x000000), polygon(10, 2.6, 0)}, "black"},
	{Style{rgb(0xe69f00), polygon(4, 3.2, 45)}, "orange"},
	{Style{rgb(0x56b4e9), polygon(3, 3.5, 90)}, "blue"},
	{Style{rgb(0x332288), star(6, 3.9, 2.2, 90)}, "blue"},
	{Style{rgb(0x009e73), polygon(4, 3.2, 0)}, "green"},
	{Style{rgb(0x0072b2), polygon(3, 3.5, 270)}, "blue"},
	{Style{rgb(0xd55e00), star(5, 3.9, 1.9, 90)}, "orange"},
	{Style{rgb(0xcc79a7), star(4, 4.3, 1.8, 0)}, "purple"},
	{Style{rgb(0x999933), polygon(5, 3.3, 90)}, "green"},
	{Style{rgb(0xaa4499), polygon(3, 3.5, 0)}, "purple"},
}

// Key is the style in which a legend shows what a bound looks like.
var Key = styleTable[0].Style

// SolverStyles gives each name its own style. The i-th of styleOrder has the palette's i-th. Any other has
// the least used colour, hue and marker, from a start that depends on the name alone. The order of
// the names does not matter. Styles repeat only beyond 100 names.
func SolverStyles(names, styleOrder []string) map[string]Style {
	styles := map[string]Style{}
	n := len(styleTable)
	colorUses, shapeUses, pairUses := make([]int, n), make([]int, n), make([]int, n*n)
	hueUses := map[string]int{}
	take := func(name string, pair int) {
		styles[name] = Style{styleTable[pair%n].Color, styleTable[pair/n].shape}
		colorUses[pair%n]++
		hueUses[styleTable[pair%n].hue]++
		shapeUses[pair/n]++
		pairUses[pair]++
	}
	for i, name := range styleOrder[:min(len(styleOrder), n)] {
		if slices.Contains(names, name) {
			take(name, i*n+i)
		}
	}
	for _, name := range slices.Sorted(slices.Values(names)) {
		if _, taken := styles[name]; taken {
			continue
		}
		pairs, start := make([]int, n*n), int(crc32.ChecksumIEEE([]byte(name))%uint32(n*n))
		for i := range pairs {
			pairs[i] = (start + i) % (n * n)
		}
		take(name, slices.MinFunc(pairs, func(a, b int) int {
			return cmp.Or(pairUses[a]-pairUses[b], colorUses[a%n]-colorUses[b%n],
				hueUses[styleTable[a%n].hue]-hueUses[styleTable[b%n].hue], shapeUses[a/n]-shapeUses[b/n])
		}))
	}
	return styles
}

// NthStyle returns a style for series i of a figure whose series are not solvers.
func NthStyle(i int) Style {
	order := []int{5, 6, 4, 7, 1, 0, 2, 8, 3, 9} // the most distinct first
	return styleTable[order[i%len(order)]].Style
}

func rgb(hex uint32) color.RGBA {
	return color.RGBA{uint8(hex >> 16), uint8(hex >> 8), uint8(hex), 0xff}
}

func polygon(corners int, radius vg.Length, degrees float64) []vg.Point {
	outline := make([]vg.Point, corners)
	for i := range outline {
		sin, cos := math.Sincos(2 * math.Pi * (degrees/360 + float64(i)/float64(corners)))
		outline[i] = vg.Point{X: vg.Length(cos), Y: vg.Length(sin)}.Scale(radius)
	}
	return outline
}

func star(rays int, outer, inner vg.Length, degrees float64) []vg.Point {
	var outline []vg.Point
	valleys := polygon(rays, inner, degrees+180/float64(rays))
	for i, tip := range polygon(rays, outer, degrees) {
		outline = append(outline, tip, valleys[i])
	}
	return outline
}
