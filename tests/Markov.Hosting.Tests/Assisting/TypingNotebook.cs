using Markov.Cells;
using Markov.Checks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Markov.Hosting.Tests;

/// <summary>A notebook in this process with one cell that has run, and a student typing in the next. ‸ is the cursor.</summary>
internal sealed class TypingNotebook
{
    public const char Caret = '‸';

    private const string FirstCell = """"
        var oz = Chain.Discrete("""
                  rain  sun   snow
            rain  1/2   1/4   1/4
            sun   1/2   0     1/2
            snow  1/4   1/4   1/2
            """);
        var pi = oz.Stationary();
        var P = oz.Power(2);
        var arrival = oz.Hitting(to: "snow");
        var days = oz.Simulate(from: "sun", steps: 5, seed: 1);
        var odd = Chain.Discrete(("say \"hi\"", @"a\b", 1), (@"a\b", "🌧 wet", 1), ("🌧 wet", "say \"hi\"", 1));
        var game = Chain.Discrete("[1 0 0; 1/4 1/2 1/4; 0 0 1]", states: ["lost", "playing", "won"]);
        var endings = game.Absorption().Probabilities;
        var absorbed = game.Absorption();
        var fitted = Chain.FromSequence("u v u u");
        var printer = Chain.Continuous(("idle", "busy", 4), ("busy", "idle", 9));
        var (λ, @class, __ours) = (Symbol("λ"), 1, 2);
        var pair = (rain: 0.25, sun: 0.75);
        double? perhaps = 0.5;
        var calls = 0;
        var (steps, down) = (3, 1);
        DiscreteChain<Fraction> Counted() { calls++; return oz; }
        DiscreteChain<Fraction> Watched => Counted();

        /// <summary>Doubles <paramref name="x"/>, &lt;b&gt;exactly&lt;/b&gt;.</summary>
        /// <param name="x">Any number.</param>
        /// <returns>2x.</returns>
        double Twice(double x) => 2 * x;

        /// True if a < b & no more.
        bool Less(int a, int b) => a < b;
        [Obsolete] int Retired() => 0;
        static T Larger<T>(this T first, T second) where T : IComparable<T> => first.CompareTo(second) > 0 ? first : second;
        record Machine(int Age, string Make);
        """";

    private readonly CSharpCompilation first;
    private readonly object variables;

    public TypingNotebook(string cell)
    {
        first = Compiler.Read(0, cell, null);
        var image = CellImage.Of(0, first);
        Assert.Empty(image.Errors);
        var slots = CellHost.Slots(1);
        CellRun.StartApart();
        Value = CellHost.Run(new CellHost().Load(image.Bytes, 0), slots);
        variables = slots[1];
        Assistant = new(code => CellCompiler.Continue(first, code), new CourseFacts(Variable));
    }

    public static CellCompiler Compiler { get; } =
        new(
            [
                .. CellEnvironment
                    .App.Imports.Except(CellEnvironment.SdksOwnImports)
                    .Union(CellEnvironment.KernelsOwnImports),
            ],
            AssemblyFiles.References([
                .. AssemblyFiles.CommonFramework,
                .. AssemblyFiles.In(AppContext.BaseDirectory, CellEnvironment.App.Libraries),
            ])
        );

    public static TypingNotebook Shared { get; } = new(FirstCell);

    public CellAssistant Assistant { get; }

    /// <summary>The value of the cell that has run.</summary>
    public object Value { get; }

    public static string Code(string typing) => typing.Replace($"{Caret}", "", StringComparison.Ordinal);

    public object Variable(string name) => variables.GetType().GetField(name)?.GetValue(variables);

    public Completions Complete(string typing) => Assistant.Complete(Code(typing), Cursor(typing));

    public string[] Labels(string typing) => [.. Complete(typing).Items.Select(item => item.Label)];

    /// <summary>The cell once an item has been chosen.</summary>
    public string Accept(string typing, string label)
    {
        var (code, found) = (Code(typing), Complete(typing));
        return code[..found.Start] + Assert.Single(found.Items, item => item.Label == label).Text + code[found.End..];
    }

    public IReadOnlyList<HelpEntry> Inspect(string typing) => Assistant.Inspect(Code(typing), Cursor(typing));

    public IEnumerable<Diagnostic> Errors(string code) =>
        CellCompiler.Continue(first, code).GetDiagnostics().Where(found => found.Severity == DiagnosticSeverity.Error);

    private static int Cursor(string typing) => typing.IndexOf(Caret, StringComparison.Ordinal);
}
