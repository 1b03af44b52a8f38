using System.Text.RegularExpressions;
using Markov.Display;

namespace Markov.Classroom;

/// <summary>
/// Typesets TeX with no script, by mapping its common commands onto the course's own notation. A formula with any other
/// command is shown as it was typed.
/// </summary>
internal static partial class SimpleTex
{
    private static readonly Dictionary<string, string> Signs = new()
    {
        ["alpha"] = "α",
        ["beta"] = "β",
        ["gamma"] = "γ",
        ["delta"] = "δ",
        ["varepsilon"] = "ε",
        ["lambda"] = "λ",
        ["mu"] = "μ",
        ["pi"] = "π",
        ["rho"] = "ρ",
        ["sigma"] = "σ",
        ["tau"] = "τ",
        ["le"] = "≤",
        ["leq"] = "≤",
        ["ge"] = "≥",
        ["geq"] = "≥",
        ["ne"] = "≠",
        ["to"] = "→",
        ["infty"] = "∞",
        ["sum"] = "∑",
        ["cdot"] = "*",
        ["times"] = "×",
        ["dots"] = "…",
        ["ldots"] = "…",
        ["mid"] = "|",
        ["approx"] = "≈",
        ["sqrt"] = "√",
        ["Pr"] = "Pr",
        ["min"] = "min",
        ["max"] = "max",
        ["exp"] = "exp",
        ["ln"] = "ln",
    };

    public static Markup Write(string tex)
    {
        var plain = Ratio().Replace(tex, "($1)/($2)").Replace('{', '(').Replace('}', ')').Replace('\'', '′');
        plain = Command().Replace(plain, command => Signs.GetValueOrDefault(command.Groups[1].Value, command.Value));
        if (plain.Contains('\\', StringComparison.Ordinal))
        {
            return AsTyped(tex);
        }

        try
        {
            return MathMl.Write(((Phrase)plain.Trim()).ToFormula());
        }
        catch (MarkovException)
        {
            return AsTyped(tex);
        }
    }

    private static Markup AsTyped(string tex) => $"<code>{tex}</code>";

    [GeneratedRegex(@"\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}")]
    private static partial Regex Ratio();

    [GeneratedRegex(@"\\([A-Za-z]+)")]
    private static partial Regex Command();
}
