using System.Collections.Frozen;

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
        """.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
        .Select(word => (Letter: word[0], Command: word[1..]))
        .Concat(Subscripts.Select((letter, digit) => (Letter: letter, Command: $"{{}}_{{{digit}}}")))
        .Concat(Superscripts.Select((letter, digit) => (Letter: letter, Command: $"{{}}^{{{digit}}}")))
        .ToFrozenDictionary(pair => pair.Letter, pair => pair.Command);

    /// <summary>Any text, for text mode.</summary>
    public static string Escape(string text) => string.Concat(text.Select(letter => letter switch
    {
        '\\' => @"\textbackslash{}",
        '^' => @"\textasciicircum{}",
        '~' => @"\textasciitilde{}",
        '{' or '}' or '$' or '&' or '#' or '_' or '%' => @"\" + letter,
        _ when char.IsControl(letter) => " ",
        _ => Symbols.TryGetValue(letter, out var command) ? $"${command}$" : letter.ToString(),
    }));

    /// <summary>A name or operator, for math mode.</summary>
    public static string InMath(string text) => string.Join(" ", text.Select(letter => letter switch
    {
        '{' or '}' => @"\" + letter,
        _ when Symbols.TryGetValue(letter, out var command) => command,
        _ when !char.IsAscii(letter) || Escape(letter.ToString()).Length > 1 => $@"\text{{{Escape(letter.ToString())}}}",
        _ => letter.ToString(),
    }));
}
