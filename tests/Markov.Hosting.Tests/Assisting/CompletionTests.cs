using Markov.Cells;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Hosting.Tests;

public class CompletionTests
{
    private static TypingNotebook Notebook => TypingNotebook.Shared;

    [Theory]
    [InlineData("oz.Statio‸", "Stationary", "oz.Stationary()")]
    [InlineData("oz.STATIO‸", "Stationary", "oz.Stationary()")]
    [InlineData("oz.Sta‸tion()", "Stationary", "oz.Stationary()")]
    [InlineData("oz?.Statio‸", "Stationary", "oz?.Stationary()")]
    [InlineData("oz\r\n    .Statio‸", "Stationary", "oz\r\n    .Stationary()")]
    [InlineData("oz.Pow‸(2)", "Power", "oz.Power(2)")]
    [InlineData("oz.Diagr‸", "Diagram", "oz.Diagram()")]
    [InlineData("oz.Evolve(0, 2).Ch‸", "Chart", "oz.Evolve(0, 2).Chart()")]
    [InlineData("oz.sta‸", "States", "oz.States")]
    [InlineData("oz.States[0].A‸<int>()", "As", "oz.States[0].As<int>()")]
    [InlineData("nameof(oz.States.Cou‸)", "Count", "nameof(oz.States.Count)")]
    [InlineData("Check(\"id\", Coun‸)", "Counted", "Check(\"id\", Counted)")]
    [InlineData("Coun‸", "Counted", "Counted()")]
    [InlineData("$\"{oz.Statio‸}\"", "Stationary", "$\"{oz.Stationary()}\"")]
    [InlineData("oz.States.Select(s => s.Na‸)", "Name", "oz.States.Select(s => s.Name)")]
    [InlineData("pair.‸", "rain", "pair.rain")]
    [InlineData("perhaps?.ToStr‸", "ToString", "perhaps?.ToString()")]
    [InlineData("Math.P‸", "PI", "Math.PI")]
    [InlineData("Chain.disc‸(\"[1]\")", "Discrete", "Chain.Discrete(\"[1]\")")]
    [InlineData("Recurrence.Nu‸", "NullRecurrent", "Recurrence.NullRecurrent")]
    [InlineData("using System.Num‸;", "Numerics", "using System.Numerics;")]
    [InlineData("new Lis‸<int>()", "List", "new List<int>()")]
    [InlineData("new Machine(1, \"a\") with { Ma‸ = \"b\" }", "Make", "new Machine(1, \"a\") with { Make = \"b\" }")]
    [InlineData("2 * Λ‸", "λ", "2 * λ")]
    [InlineData("1 + cla‸", "@class", "1 + @class")]
    [InlineData("for‸ (var s in oz.States) { }", "foreach", "foreach (var s in oz.States) { }")]
    [InlineData("int F(int count) => cou‸;", "count", "int F(int count) => count;")]
    [InlineData("var near = 1;\nnea‸", "near", "var near = 1;\nnear")]
    [InlineData("3.5.Lar‸(1)", "Larger", "3.5.Larger(1)")]
    [InlineData("oz.Stati‸ary()", "Stationary", "oz.Stationary()")]
    [InlineData("oz.Simulate(fr‸om: \"sun\", 2, 1)", "from", "oz.Simulate(from: \"sun\", 2, 1)")]
    [InlineData("oz.Simulate(\"sun\", 2, se‸: 1)", "seed", "oz.Simulate(\"sun\", 2, seed: 1)")]
    [InlineData("Check(\"id\", Coun‸.Stationary())", "Counted", "Check(\"id\", Counted().Stationary())")]
    [InlineData("Task.Run(Coun‸)", "Counted", "Task.Run(Counted)")]
    [InlineData("Func<object> f = Coun‸;", "Counted", "Func<object> f = Counted;")]
    public void Complete_AName_LeavesCodeThatCompiles(string typing, string label, string expected)
    {
        Assert.Equal(expected, Notebook.Accept(typing, label));
        Assert.Empty(Notebook.Errors(expected));
    }

    [Theory]
    [InlineData("Math.Sq‸calls", "Sqrt", "Math.Sqrtcalls")]
    [InlineData("Math.‸2", "Sqrt", "Math.Sqrt2")]
    [InlineData("oz.‸days", "Stationary", "oz.Stationarydays")]
    [InlineData("var x = p‸calls;", "pi", "var x = picalls;")]
    [InlineData("Console.WriteL‸", "WriteLine", "Console.WriteLine")]
    public void Complete_AheadOfWhatComesNext_DeletesNothingAndLeavesRoom(
        string typing,
        string label,
        string expected
    ) => Assert.Equal(expected, Notebook.Accept(typing, label));

    [Theory]
    [InlineData("do‸", "do")]
    [InlineData("d‸", "do")]
    [InlineData("1 + d‸", "days")]
    [InlineData("oz.Power(steps‸)", "steps")]
    [InlineData("oz.Power(st‸)", "steps")]
    [InlineData("oz.Power(‸)", "steps:")]
    [InlineData("new Random‸", "Random")]
    public void Complete_AWordThatMayBeWhole_OffersItFirst(string typing, string label) =>
        Assert.Equal(label, Notebook.Labels(typing)[0]);

    [Theory]
    [InlineData("oz.‸\nvar x = 1;", "Stationary")]
    [InlineData("oz.‸\nfoo = 1;", "Stationary")]
    [InlineData("oz.‸\ndisplay(1);", "Stationary")]
    [InlineData("oz.States.‸\nMath.Sqrt(2)", "Count")]
    [InlineData("Chain.‸\nTwice(1);", "Discrete")]
    [InlineData("void F() {\n  oz.‸\n  Twice(1);\n}", "Stationary")]
    [InlineData("Check(\"id\", oz.‸", "Stationary")]
    [InlineData("oz.Lump(s => s.‸", "Name")]
    [InlineData("if (pi.‸", "IsUnique")]
    [InlineData("#!time\n#r \"nuget: Missing, 1.0\"\noz.‸", "Stationary")]
    [InlineData("#!fsharp\nlet s = \"\"\"\n#!csharp\noz.‸", "Stationary")]
    [InlineData("‸", "oz")]
    [InlineData("oz.Power(2)\no‸", "oz")]
    [InlineData("if (calls > 1) o‸", "oz")]
    [InlineData("foreach (var s i‸", "in")]
    [InlineData("oz.Simulate(‸", "from:")]
    [InlineData("oz.Simulate(from: \"sun\", st‸)", "steps:")]
    [InlineData("#!‸", "#!import")]
    [InlineData("oz\r\n#!FS‸\r\n", "#!fsharp")]
    public void Complete_UnfinishedCode_OffersWhatIsMeant(string typing, string label) =>
        Assert.Contains(label, Notebook.Labels(typing));

    [Theory]
    [InlineData("oz.‸", "TransitionAt")]
    [InlineData("oz.‸", "With")]
    [InlineData("oz.‸", "Larger")]
    [InlineData("oz.‸", "ReferenceEquals")]
    [InlineData("oz.‸", "MemberwiseClone")]
    [InlineData("oz.‸", "var")]
    [InlineData("printer.‸", "Power")]
    [InlineData("Fraction.‸", "Numerator")]
    [InlineData("Work.‸", "UseProgress")]
    [InlineData("Markov.Cells.‸", "CellWatch")]
    [InlineData("Markov.‸", "Wording")]
    [InlineData("‸", "__ours")]
    [InlineData("‸", "Retired")]
    [InlineData("new ‸()", "oz")]
    [InlineData("oz.Simulate(\"sun\", ‸", "from:")]
    [InlineData("oz.Simulate(seed: 1, ‸", "seed:")]
    [InlineData("Check(\"id\", (a: 1, b: 2), ‸", "source:")]
    public void Complete_WhatDoesNotApply_IsLeftOut(string typing, string label) =>
        Assert.DoesNotContain(label, Notebook.Labels(typing));

    [Theory]
    [InlineData("// oz.‸")]
    [InlineData("/* oz.St‸ */ 1")]
    [InlineData("/// oz.St‸\nint F() => 1;")]
    [InlineData("var s = \"oz.‸\";")]
    [InlineData("var s = \"oz\"‸")]
    [InlineData("pi[\"sun\"‸]")]
    [InlineData("var s = $\"oz.‸ {1}\";")]
    [InlineData("Chain.Discrete(\"\"\"\n  s‸\n  \"\"\")")]
    [InlineData("Chain.Discrete(\"‸\")")]
    [InlineData("Check(\"id\", \"‸\")")]
    [InlineData("Twice(\"‸\")")]
    [InlineData("var x = 0.‸")]
    [InlineData("var x = 0.2‸")]
    [InlineData("var x = 1e‸")]
    [InlineData("double[] x = [0.5, .‸]")]
    [InlineData("var o‸")]
    [InlineData("var (a, o‸)")]
    [InlineData("foreach (var o‸ in oz.States) { }")]
    [InlineData("double F(int o‸")]
    [InlineData("nothing.‸")]
    [InlineData("#!import se‸")]
    [InlineData("#r \"nu‸")]
    [InlineData("#!markdown\noz.‸")]
    public void Complete_WhereNoNameIsWanted_IsSilent(string typing) => Assert.Empty(Notebook.Labels(typing));

    [Fact]
    public void Complete_APrefix_OffersOnlyWhatFitsIt() =>
        Assert.Equal(["States", "Stationary"], Notebook.Labels("oz.stat‸"));

    [Theory]
    [InlineData("pi.‸", "IsUnique", "Select", "Equals")]
    [InlineData("oz.‸", "Absorption", "TimeAverages", "GetType")]
    [InlineData("pair.‸", "sun", "Item1", "ToString")]
    [InlineData("s‸", "State", "string", "StepMethods")]
    [InlineData("c‸", "calls", "Check", "Console")]
    [InlineData("oz.Simulate(f‸", "from:", "Frac", "for")]
    public void Complete_Always_PutsTheLikelyFirst(string typing, string first, string second, string third)
    {
        string[] expected = [first, second, third];
        Assert.Equal(expected, Notebook.Labels(typing).Where(expected.Contains));
    }

    [Theory]
    [InlineData("oz.Power‸", "function", "Power(int steps) → StateMatrix<Fraction>")]
    [InlineData("oz.States‸", "property", "States → StateSet")]
    [InlineData("oz‸", "variable", "DiscreteChain<Fraction> oz")]
    [InlineData("Twic‸", "function", "Twice(double x) → double")]
    public void Complete_Always_GivesKindAndSignature(string typing, string kind, string signature)
    {
        var item = Notebook.Complete(typing).Items[0];
        Assert.Equal((kind, signature), (item.Kind, item.Signature));
    }

    [Fact, Slow]
    public void Complete_AtTheChaptersMemberAccesses_OffersWhatTheAuthorTyped()
    {
        var chapters = Directory.GetFiles(Repository.PathTo("notebooks"), "*.ipynb").Order(StringComparer.Ordinal);
        var tried = chapters.SelectMany(MemberAccesses).ToList();
        Assert.True(tried.Count > 500, $"Only {tried.Count} were found.");
        Assert.Empty(tried.Where(access => !access.IsOffered).Select(access => access.Place));
    }

    private static IEnumerable<(string Place, bool IsOffered)> MemberAccesses(string chapter)
    {
        var previous = TypingNotebook.Compiler.Read(0, "", null);
        foreach (var (index, cell) in NotebookFile.Read(chapter).Cells.Where(cell => cell.IsCode).Index())
        {
            var before = previous;
            var assistant = new CellAssistant(code => CellCompiler.Continue(before, code), new CourseFacts(_ => null));
            previous = TypingNotebook.Compiler.Read(index + 1, CellSection.At(cell.Source, 0).Code, before);
            foreach (var name in NamesAfterDots(previous))
            {
                var typed = cell.Source.Remove(name.SpanStart, name.Span.Length);
                var offered = assistant.Complete(typed, name.SpanStart).Items.Select(item => item.Label);
                yield return ($"{Path.GetFileName(chapter)}: {name.Parent.Parent}", offered.Contains(name.Text));
            }
        }
    }

    private static IEnumerable<SyntaxToken> NamesAfterDots(CSharpCompilation cell) =>
        cell.SyntaxTrees[^1]
            .GetRoot()
            .DescendantNodes()
            .OfType<MemberAccessExpressionSyntax>()
            .Select(access => access.Name.Identifier);
}
