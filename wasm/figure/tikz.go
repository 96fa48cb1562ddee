package figure

import (
	"fmt"
	"strings"
)

// pointsPerPixel makes a picture 620 pixels wide fit the article class's text.
const pointsPerPixel = 0.55

// TikZ returns the picture as a tikzpicture that needs only \usepackage{tikz}.
func (p *Picture) TikZ(palette *Palette) string {
	var body strings.Builder
	var used [inks + heatLevels]bool
	for _, s := range p.shapes {
		used[s.ink] = true
		switch s.kind {
		case box:
			fmt.Fprintf(&body, `\fill[ink%d] (%s,%s) rectangle +(%s,%s);`, s.ink, short(s.X), short(s.Y), short(s.W), short(s.H))
		case dashes:
			fmt.Fprintf(&body, `\draw[ink%d,line width=%spt,dash pattern=on %spt off %spt] (%s,%s) -- +(%s,0);`, s.ink, short(s.H*pointsPerPixel),
				short(dash*pointsPerPixel), short((dashPeriod-dash)*pointsPerPixel), short(s.X), short(s.Y+s.H/2), short(s.W))
		case text:
			font := fmt.Sprintf(`\fontsize{%s}{9}\selectfont`, short(s.size*pointsPerPixel))
			if s.bold {
				font += `\bfseries`
			}
			fmt.Fprintf(&body, `\node[text=ink%d,anchor=%s,font=\sffamily%s] at (%s,%s) {%s};`,
				s.ink, []string{"base west", "base", "base east"}[s.align], font, short(s.X), short(s.Y+0.35*s.size), tex(s.text))
		}
		body.WriteByte('\n')
	}
	var b strings.Builder
	fmt.Fprintf(&b, "%% %s\n%% Needs \\usepackage{tikz}.\n", strings.Join(strings.Fields(p.Title), " "))
	fmt.Fprintf(&b, "\\begin{tikzpicture}[x=%vpt,y=-%[1]vpt,inner sep=0pt]\n", pointsPerPixel)
	used[Paper] = true
	for ink, isUsed := range used {
		if isUsed {
			fmt.Fprintf(&b, "\\definecolor{ink%d}{HTML}{%s}\n", ink, strings.ToUpper(palette.hex(Ink(ink))[1:]))
		}
	}
	fmt.Fprintf(&b, "\\fill[ink%d,use as bounding box] (0,0) rectangle (%s,%s);\n", Paper, short(p.Width), short(p.Height))
	return b.String() + body.String() + "\\end{tikzpicture}\n"
}

var texFor = map[rune]string{
	'\\': `\textbackslash{}`, '{': `\{`, '}': `\}`, '$': `\$`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`,
	'^': `\textasciicircum{}`, '~': `\textasciitilde{}`, '<': `\textless{}`, '>': `\textgreater{}`, '|': `\textbar{}`,
	'"': `\texttt{\char34}`, '`': `\textasciigrave{}`, '\'': `\textquotesingle{}`, '-': `-{}`,
	'−': `$-$`, '∞': `$\infty$`, '←': `$\leftarrow$`, '→': `$\rightarrow$`, '·': `$\cdot$`, '…': `\dots{}`,
	'α': `$\alpha$`, 'β': `$\beta$`, 'γ': `$\gamma$`, 'δ': `$\delta$`, 'τ': `$\tau$`,
}

// The letters beyond ASCII that pdflatex sets with no extra package.
const texLetters = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿĆćČčĎďĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŤťŮůŰűŹźŻżŽž–—‘’“”€"

// tex makes text safe to typeset. A character that pdflatex lacks shows there
// as "?", and as itself under LuaLaTeX or XeLaTeX.
func tex(s string) string {
	var b strings.Builder
	for _, c := range s {
		switch code, special := texFor[c]; {
		case special:
			b.WriteString(code)
		case ' ' <= c && c <= '~' || strings.ContainsRune(texLetters, c):
			b.WriteRune(c)
		default:
			fmt.Fprintf(&b, `\ifdefined\Umathchar{}%c\else{}?\fi{}`, c)
		}
	}
	return b.String()
}
