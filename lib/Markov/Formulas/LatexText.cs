using System.Collections.Frozen;
using System.Text;

namespace Markov;

/// <summary>The one place where text is made safe for LaTeX.</summary>
internal static class LatexText
{
    private const string Subscripts = "₀₁₂₃₄₅₆₇₈₉";
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    // Each word is a character followed by its command. pdfLaTeX cannot set these characters as they are.
    private static readonly FrozenDictionary<char, string> Symbols = """
        α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu ν\nu ξ\xi π\pi ρ\rho
        σ\sigma τ\tau υ\upsilon φ\varphi χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Φ\Phi Ψ\Psi Ω\Omega
        −- ·\cdot ×\times ±\pm ≈\approx ≠\neq ≤\leq ≥\geq ∞\infty →\to ↔\leftrightarrow ⇒\Rightarrow ∈\in ∑\sum ∫\int ∣\mid
        ⋯\cdots ⋮\vdots ⋱\ddots …\ldots ′{}^{\prime} ∗\ast √\surd ∅\emptyset ⁿ{}^{n} ᵀ{}^{T} ⁻{}^{-} ᵢ{}_{i} ⱼ{}_{j} << >> ||
        ←\leftarrow ⇔\Leftrightarrow ∉\notin ⊂\subset ⊆\subseteq ∪\cup ∩\cap ∏\prod ∂\partial ≡\equiv ∝\propto ∼\sim ÷\div ⋅\cdot µ\mu
        ‖\Vert ⌊\lfloor ⌋\rfloor ⌈\lceil ⌉\rceil ⟨\langle ⟩\rangle ᵏ{}^{k} ᵗ{}^{t} ⁺{}^{+} ₙ{}_{n} ₖ{}_{k} ₜ{}_{t} ₊{}_{+} ₋{}_{-} ★\star
        """.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(word =>
        (Letter: word[0], Command: word[1..])
    ).Concat(Subscripts.Select((letter, digit) => (Letter: letter, Command: $"{{}}_{{{digit}}}"))).Concat(
        Superscripts.Select((letter, digit) => (Letter: letter, Command: $"{{}}^{{{digit}}}"))
    ).ToFrozenDictionary(pair => pair.Letter, pair => pair.Command);

    /// <summary>Any text, for text mode.</summary>
    public static string Escape(string text) =>
        Join(text.Select((letter, i) => Escape(letter, before: i > 0 ? text[i - 1] : ' ')));

    private static string Escape(char letter, char before) =>
        letter switch
        {
            '\\' => @"\textbackslash{}",
            '^' => @"\textasciicircum{}",
            '~' => @"\textasciitilde{}",
            '{' or '}' or '$' or '&' or '#' or '_' or '%' => @"\" + letter,

            // TeX would join two hyphens into a dash, and ?` or !` into an inverted mark.
            '-' or '`' or '\'' when before is '-' or '`' or '\'' or '?' or '!' => "{}" + letter,
            _ when char.IsControl(letter) || char.IsWhiteSpace(letter) => " ",
            _ => Symbols.TryGetValue(letter, out var command) ? $"${command}$" : letter.ToString(),
        };

    /// <summary>
    /// Joins pieces of text mode, merging formulas that touch, since <c>$$</c> starts a display in Markdown.
    /// </summary>
    public static string Join(IEnumerable<string> pieces)
    {
        var joined = new StringBuilder();
        var endsInMath = false;
        foreach (var piece in pieces.Where(piece => piece.Length > 0))
        {
            if (endsInMath && piece[0] == '$')
            {
                joined[^1] = ' ';
                joined.Append(piece.AsSpan(1));
            }
            else
            {
                joined.Append(piece);
            }

            endsInMath = piece[^1] == '$' && !piece.EndsWith(@"\$", StringComparison.Ordinal);
        }

        return joined.ToString();
    }

    /// <summary>A name or operator, for math mode.</summary>
    public static string InMath(string text) =>
        string.Join(
            " ",
            text.EnumerateRunes()
                .Select(rune =>
                    rune.ToString() switch
                    {
                        "{" or "}" => @"\" + rune,
                        [var letter] when Symbols.TryGetValue(letter, out var command) => command,
                        var other when !rune.IsAscii || other == "'" || Escape(other) != other =>
                            $@"\text{{{Escape(other)}}}",
                        var plain => plain,
                    }
                )
        );
}
