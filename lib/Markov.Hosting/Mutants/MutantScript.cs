using Markov.Cells;
using Markov.Checks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Hosting;

/// <summary>One cell that declares a solution and all its mutants, so that they are compiled together.</summary>
/// <param name="Declarations">A method for each version, which is given a step counter and gives the function.</param>
/// <param name="Versions">An expression for those methods, as <see cref="MutantTrial"/> takes them.</param>
/// <param name="Changes">What is changed in each mutant, in words.</param>
internal sealed record MutantScript(string Declarations, string Versions, IReadOnlyList<string> Changes)
{
    // Of a very long solution, an even sample is tried.
    private const int MostMutants = 1000;

    /// <summary>The cell, whose value is the versions.</summary>
    public string Source => $"{Declarations}\n{Versions}";

    /// <summary>Null if the solution itself does not compile as a copy.</summary>
    /// <param name="solution">The code to change.</param>
    /// <param name="read">Reads a cell that follows the solution's own.</param>
    public static MutantScript? Write(SolutionCode solution, Func<string, CSharpCompilation> read)
    {
        var head = $"System.Delegate MarkovVersion(System.Action {StepCounting.Counter})\n{{\n{solution.Given}\n";
        var original = read($"{head}{solution.Own}\nreturn {solution.Function};\n}}");
        var tree = original.SyntaxTrees.Single();
        if (tree.GetCompilationUnitRoot().Members is not [MethodDeclarationSyntax { Body.Statements: var code } method])
        {
            return null;
        }

        var slips = new Mutations(original.GetSemanticModel(tree));
        Mutation[] all = [.. code.SkipLast(1).Where(part => part.SpanStart >= head.Length).SelectMany(slips.In)];
        var stride = (all.Length / MostMutants) + 1;
        Version[] drafts =
        [
            new(method, null),
            .. all.Where((_, place) => place % stride == 0)
                .Select(change => new Version(Apply(change, method), change)),
        ];

        var valid = Compiling([.. drafts.DistinctBy(draft => draft.Method.ToString())], read);
        if (valid is not [{ Change: null }, ..])
        {
            return null;
        }

        var names = string.Join(", ", valid.Select((_, number) => NameOf(number)));

        // The versions count their own steps, and guards would only make so long a cell slow to compile.
        return new(
            $"{GuardFinder.GeneratedMark}\n{Declare(valid)}",
            $"new System.Func<System.Action, System.Delegate>[] {{ {names} }}",
            [.. valid.Skip(1).Select(version => version.Change!.ToString())]
        );
    }

    private static string NameOf(int number) => FormattableString.Invariant($"MarkovVersion{number}");

    private static MethodDeclarationSyntax Apply(Mutation change, MethodDeclarationSyntax method)
    {
        // Parentheses keep the new part together, where its operators bind less tightly than those around it.
        SyntaxNode replacement = change.Replacement switch
        {
            BinaryExpressionSyntax or ConditionalExpressionSyntax => SyntaxFactory.ParenthesizedExpression(
                (ExpressionSyntax)change.Replacement
            ),
            null => SyntaxFactory.Block(),
            var other => other,
        };
        return method.ReplaceNode(change.Original, replacement.WithTriviaFrom(change.Original));
    }

    private static string Declare(Version[] versions) =>
        string.Join(
            '\n',
            versions.Select(
                (version, number) => version.Counted.WithIdentifier(SyntaxFactory.Identifier(NameOf(number)))
            )
        );

    private static Version[] Compiling(Version[] drafts, Func<string, CSharpCompilation> read)
    {
        var cell = read(Declare(drafts));
        var tree = cell.SyntaxTrees.Single();
        var errors = cell.GetSemanticModel(tree)
            .GetDiagnostics()
            .Where(found => found.Severity == DiagnosticSeverity.Error)
            .ToList();
        var sound = tree.GetCompilationUnitRoot()
            .Members.OfType<MethodDeclarationSyntax>()
            .Where(method => !errors.Exists(error => method.Span.IntersectsWith(error.Location.SourceSpan)))
            .Select(method => method.Identifier.Text)
            .ToHashSet();
        return [.. drafts.Where((_, number) => sound.Contains(NameOf(number)))];
    }

    private sealed record Version(MethodDeclarationSyntax Method, Mutation? Change)
    {
        public MethodDeclarationSyntax Counted => field ??= (MethodDeclarationSyntax)new StepCounting().Visit(Method)!;
    }
}
