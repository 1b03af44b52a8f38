using System.Globalization;
using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>
/// Finds the unknowns in typed equations, however they are spelt, and puts symbols in their place that a formula may
/// hold. A student may use a letter of their own, such as π for v, if it means nothing else in the question.
/// </summary>
internal sealed partial class Unknowns
{
    private const string Stand = "Ξ";
    private const string Index = @"_?[ijkn]|_\{[ijkn]\}";

    // Those that people spell out.
    private static readonly string[] GreekLetters = ["π", "mu", "tau"];

    private readonly IReadOnlyList<string> names;
    private readonly IReadOnlyList<string> symbols;
    private readonly string? letter;
    private readonly bool hasLetter;

    /// <param name="declared">The question's unknowns.</param>
    /// <param name="symbols">Its other symbols.</param>
    /// <param name="text">All of the equations, from which the student's letter is told.</param>
    public Unknowns(UnknownNames declared, IReadOnlyList<string> symbols, string text)
    {
        (names, this.symbols) = (declared.Names, symbols);
        letter = declared.Letter is null ? null : LetterIn(text, declared.Letter);
        hasLetter = letter is not null && Uses(text, letter) > 0;
    }

    public int Count => names.Count;

    /// <summary>The symbols that stand in for the unknowns.</summary>
    public IEnumerable<string> StandIns => Enumerable.Range(0, Count).Select(StandIn);

    public static string Spell(string? letter, string name)
    {
        if (letter is null)
        {
            return name;
        }

        return name.All(char.IsLetterOrDigit) ? $"{letter}_{name}" : $"{letter}[{name}]";
    }

    /// <summary>An unknown as a message writes it.</summary>
    public string Spell(int unknown) => $"`{Spell(letter, names[unknown])}`";

    /// <summary>One side of an equation with stand-ins for its unknowns.</summary>
    public string Replace(string side)
    {
        if (letter is null)
        {
            return Word().Replace(side, match => Bare(match.Value) ?? AfterSymbols(match.Value));
        }

        var all = $"({string.Join(" + ", Enumerable.Range(0, Count).Select(Wrapped))})";
        var summed = SumOfAll(letter).Replace(side, all);
        var indexed = Pattern(letter).Replace(summed, match => Indexed(match) ?? match.Value);
        return Ellipsis().Replace(Word().Replace(indexed, match => Bare(match.Value) ?? match.Value), WrittenOut);
    }

    private static string StandIn(int unknown) => $"{Stand}_{Wording.Whole(unknown)}";

    private static string Wrapped(int unknown) => $"({StandIn(unknown)})";

    private static string Stem(string letter) => letter is "π" or "pi" ? "(?:π|pi)" : Regex.Escape(letter);

    private static Regex Pattern(string letter) =>
        new(
            $@"{Stem(letter)}(?:_?\{{(?<marked>[^{{}}]+)\}}|_?\[(?<marked>[^\[\]]+)\]|_?\((?<marked>\([^()]*\)|[^()]+)\)"
                + @"|(?<line>_)?(?<run>(?:(?<=_)-)?[\p{L}\p{N}][\p{L}\p{N}_]*))"
        );

    // Such as v0 + … + v3.
    private static string WrittenOut(Match sum)
    {
        int End(string name) => int.Parse(sum.Groups[name].Value, CultureInfo.InvariantCulture);

        var (first, last) = (End("first"), End("last"));
        return first < last ? string.Join(" + ", Enumerable.Range(first, last - first + 1).Select(Wrapped)) : sum.Value;
    }

    // Subscripts, capitals, spaces and punctuation do not tell names apart, as in v(0, 1) and v₀₁.
    private static string Squeezed(string name)
    {
        var plain = PlainLetters.WithLevelDigits(TypedNumber.WithPlainSigns(name));
        return string.Concat(plain.Where(letter => !" ,_()'\"".Contains(letter, StringComparison.Ordinal)))
            .ToUpperInvariant();
    }

    // A sum with limits counts only if they are the first unknown and the last.
    private Regex SumOfAll(string stem)
    {
        var limits = $@"_\{{ ?[ijkn] ?= ?{Regex.Escape(names[0])} ?\}}\^\(?{Regex.Escape(names[^1])}\)?";
        return new($@"(?:∑|Σ|sum)\s*(?:{Index}|{limits})?\s*\(?{Stem(stem)}(?:{Index})?\)?\s*\z");
    }

    private int Uses(string text, string stem) =>
        Pattern(stem).Matches(text).Count(match => Indexed(match) is not null);

    private string LetterIn(string text, string usual)
    {
        if (Uses(text, usual) > 0)
        {
            return usual;
        }

        var taken = symbols.Select(SymbolName.Stem).ToHashSet();
        var letters = text.Where(char.IsLetter).Distinct().Select(one => one.ToString());
        var candidates = GreekLetters
            .Concat(letters)
            .Where(candidate => !taken.Contains(SymbolName.Read(candidate, [])[0]));
        return candidates.Prepend(usual).MaxBy(candidate => Uses(text, candidate))!;
    }

    private string? Indexed(Match match)
    {
        if (match.Groups["marked"].Success)
        {
            return (Find(match.Groups["marked"].Value) ?? ByInitial(match.Groups["marked"].Value)) is { } found
                ? Wrapped(found)
                : null;
        }

        var run = match.Groups["run"].Value;
        if ((Find(run) ?? (match.Groups["line"].Success ? ByInitial(run) : null)) is { } whole)
        {
            return Wrapped(whole);
        }

        // A symbol may follow at once, as in v0λ.
        var digits = string.Concat(run.TakeWhile(char.IsNumber));
        return digits.Length > 0 && Find(digits) is { } first ? Wrapped(first) + run[digits.Length..] : null;
    }

    private string? Bare(string word)
    {
        var isOther = symbols.Contains(word) || word.StartsWith(Stand, StringComparison.Ordinal);
        return !isOther && (Find(word) ?? Abbreviated(word)) is { } found ? Wrapped(found) : null;
    }

    // Such as vr, or r where no unknown has a letter before it. But mu is μ.
    private int? Abbreviated(string word) =>
        word switch
        {
            [var first, var initial] when $"{first}" == letter && SymbolName.Read(word, []).Count == 2 => ByInitial(
                $"{initial}"
            ),
            [_] when letter is not null && word != letter && !hasLetter => ByInitial(word),
            _ => null,
        };

    // A product without a sign, such as px.
    private string AfterSymbols(string word) =>
        word.Length == 2 && Bare(word[1..]) is { } last ? (Bare(word[..1]) ?? word[..1]) + last : word;

    private int? Find(string name) =>
        Only(known => known == name.Trim()) ?? Only(known => Squeezed(known) == Squeezed(name));

    // Such as r or run for running, if no other name begins so.
    private int? ByInitial(string name) =>
        name.All(char.IsLetter)
            ? Only(known => Squeezed(known).StartsWith(Squeezed(name), StringComparison.Ordinal))
            : null;

    private int? Only(Func<string, bool> fits) =>
        Enumerable.Range(0, Count).Where(i => fits(names[i])).ToList() is [var only] ? only : null;

    [GeneratedRegex(
        @"(?<=(?:\A|[+(])\s*)\(Ξ_(?<first>[0-9]{1,2})\)\s*\+\s*(?:\.\.\.|…|⋯|[cl]?dots)\s*\+\s*\(Ξ_(?<last>[0-9]{1,2})\)(?=\s*(?:[-+)]|\z))"
    )]
    private static partial Regex Ellipsis();

    [GeneratedRegex(@"(?<![\p{L}_])\p{L}[\p{L}\p{N}_]*")]
    private static partial Regex Word();
}
