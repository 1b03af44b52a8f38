namespace Markov.Cells;

/// <summary>Recognises C# that is nearly right. These patterns also fit some valid code, so each needs its error too.</summary>
internal static class Misforms
{
    private const string OfSyntax = "";
    private const string MakeChain = "A chain is made by `Chain.Discrete(…)` or `Chain.Continuous(…)`, without `new`.";
    private const string Elsewhere =
        "This is a command of Python or MATLAB, and the notebook runs C#. Leave the line out.";
    private const string Bare = "A number stands alone in C#, with no unit or currency sign. To multiply, write `*`.";
    private const string BothSides = "To give values to several variables at once, put both sides in round brackets.";
    private const string SeveralAtOnce = @"(?<=^\s*)(\w+(?:\s*,\s*\w+)+)\s*=\s*([^;=]*[^;\s]);?";
    private const string Number = @"[0-9.]+";
    private const string Entry = @"[0-9.]+(/[0-9]+)?";

    private static readonly Misform[] Table =
    [
        new(OfSyntax, @"^\s*(%(matplotlib|load_ext|timeit)\b.*|(clear|close) +all;?\s*$)", null, Elsewhere),
        new(OfSyntax, @"\.\.\.|…", null, "The dots only mark a gap. Put your own code in their place."),
        new(
            OfSyntax,
            @"[½⅓⅔¼¾√∑∞]",
            null,
            "This sign is not C#. Use the keyboard's: `0.5` or `Frac(1, 2)` for a half, `Math.Sqrt(x)` for a root."
        ),
        new(OfSyntax, $@"[$€£]{Number}|(?<=[(,=]\s*{Number} +)(\p{{L}}{{3,}}(?=\s*[);,])|x(?= +[0-9]))", null, Bare),
        new(OfSyntax, @"(?<=[=(,]\s*|^\s*)\|([^|]+)\|", "Math.Abs($1)", "An absolute value is `Math.Abs(x)`."),
        new(
            OfSyntax,
            @"^\s*\?+ *([\w.]+)\s*$",
            null,
            "For help on a value, write `Help(weather)`, and for a call, `Help(\"Power\")`."
        ),
        new(
            OfSyntax,
            @"(?<=^\s*(var|int|double|string) +)([0-9]\w*|\w+['*])(?= *=)",
            null,
            "A name begins with a letter, and holds only letters, digits and `_`."
        ),
        new(
            OfSyntax,
            $@"(?<=^\s*var +\w+ *= *)-?{Entry}(, +-?{Entry})+(?= *;?\s*$)",
            "($0)",
            "Several values in one variable stand between round brackets."
        ),
        new(
            OfSyntax,
            $@"(?<== *\( *){Entry}( +{Entry})+(?= *\))",
            null,
            "Numbers that stand side by side need something between them: commas for a vector, or `*` for a product."
        ),
        new(
            OfSyntax,
            @"(?<=[\w)])\[([^\[\],]*, *:?| *:? *,[^\[\],]*) *\]",
            null,
            "A whole row of a matrix is `chain.Matrix.Row(from)`, and a column is `chain.Matrix.Column(to)`."
        ),
        new(OfSyntax, @"(?<=\[""[^""]*"") *-> *(?="")", ", ", "The two states of a move are separated by a comma."),
        new(
            OfSyntax,
            @"(?<=^\s*(double|int|bool|string|Fraction) +\w+\(\w+ +\w+[^()]*\) *)=(?![=>])",
            "=>",
            "A function that is one formula has `=>` before it."
        ),
        new(
            OfSyntax,
            @"(?<== *)\{ *""[^""]*"" *:",
            null,
            "A dictionary is written `new Dictionary<string, int> { [\"sun\"] = 0, [\"rain\"] = 0 }`."
        ),
        new(OfSyntax, @"\bSystem\.out\.println\b", "Console.WriteLine", "C# prints a line with `Console.WriteLine`."),
        new(
            OfSyntax,
            @"(?<=^\s*\p{Lu}\w*) +(""[^""]*"")(?=\s*;?\s*$)",
            "($1)",
            "What a call is given stands between round brackets."
        ),
        new(OfSyntax, @"(?<=Write(Line)?\(""[^""]*"") +(?=\w)", " + ", "Text and a value are joined with `+`."),
        new(
            OfSyntax,
            @"(?<=Write(Line)?\()\p{L}+( +\p{L}+)+[.!?]?(?=\))",
            "\"$0\"",
            "Text stands between double quotes."
        ),
        // Without var first, since a second declaration would hide the variables that were meant.
        new(OfSyntax, SeveralAtOnce, "($1) = ($2);", BothSides),
        new(OfSyntax, SeveralAtOnce, "var ($1) = ($2);", BothSides),
        new(
            OfSyntax,
            @"(?<=^\s*)(?!(if|while|for|foreach|switch)\b)(\w+ +)?\w+\(\w+(, *\w+)*\)(?=\s*(\{|=>))",
            null,
            ForeignBlocks.Function
        ),
        new(OfSyntax, @"(?<==\s*)(double|int|string|bool)(?=\[\w)", "new $1", "An array is made with `new`."),
        new(
            OfSyntax,
            @"(?<=(=|\breturn\b)[^;{]*[\w)\]""] +)(?<!\belse +)if\b(?=([^;{=]|[=<>!]=)*\belse\b)",
            null,
            "A choice between two values is written `condition ? first : second` in C#."
        ),
        new(OfSyntax, @"(?<=[\w)\]])(?= +else\b)(?<!\}\s*)", ";", "The statement before `else` ends with a semicolon."),
        new("CS0103", @"(?<=^\s*)\w+\(\w+(, *\w+)*\)(?=\s*=[^=])", null, ForeignBlocks.Function),
        new("CS0723 CS0712 CS1955", @"\b(new +)?Chain(?=\()", null, MakeChain),
        new(
            "CS9176 CS0021",
            @"(?<=\[[^\[\]]*,[^\[\]]*\]) +(?=\[)",
            ", ",
            "The rows of a matrix are separated by commas."
        ),
        new("CS1503 CS1501", @"(?<=\b(Check|Answer)\(""[^""]*"", +[0-9]+),(?=[0-9]+\))", ".", Arithmetic.Point),
        new(
            "CS0019",
            @"(?<![\w)\]]\s*)\[([^\[\],]*[-+][^\[\],]*)\]",
            "($1)",
            "Only round brackets group a formula. Square ones make a list."
        ),
        new("CS1660", @"(?<=\b(if|while)\s*\(\s*\w+\s*)=>", ">=", "\"Is at least\" is written `>=`."),
        new(
            "CS0178",
            @"(?<=\bnew +\w+\[[^\[\]]+)\]\[(?=[^\]])",
            ", ",
            "A table of a given size has both numbers in one pair of brackets: `new double[2, 2]`."
        ),
        new(
            "CS0305",
            @"\bList(?=\s*[(\w])",
            null,
            "A list names what it holds between `<` and `>`, as in `new List<double>()`."
        ),
        new(
            "CS0266",
            @"(?<=\bint +\w+\s*=\s*)Math\.(Round|Floor|Ceiling)(?=\([^()]*\)\s*;)",
            "(int)$0",
            "`Math` gives a double, even when it is whole. `(int)` makes an `int` of it."
        ),
        new(
            "CS0266",
            @"(?<=\b(int|long) +\w+\s*=\s*)[0-9][eE][0-8](?=\s*;)",
            "(int)$0",
            "A number written with `e` is a double, even when it is whole. `(int)` makes an `int` of it."
        ),
        new(
            "CS0311",
            @"(?<=\bChain\.\w+\(\(.*,\s*)""[^""]*""(?=\))",
            null,
            "An arrow's last part is a number, not text. For a symbol, declare `var p = Symbol(\"p\");` and write `p` without quotes."
        ),
    ];

    public static IEnumerable<Mend> Read(Fault fault) =>
        Table
            .Where(form =>
                form.Ids == OfSyntax ? fault.IsOfSyntax : form.Ids.Contains(fault.Id, StringComparison.Ordinal)
            )
            .SelectMany(form => Habits.Reading(fault, form.Pattern, form.Replacement, form.Cause));

    private sealed record Misform(string Ids, string Pattern, string? Replacement, string Cause);
}
