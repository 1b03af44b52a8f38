using Markov.Cells;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Markov.Hosting;

/// <summary>Writes into an app what its checks learn from the source, since no host reads an app when it runs.</summary>
internal static class AppChecks
{
    /// <summary>The scripts as the app is to have them.</summary>
    public static SemanticModel[] Prepare(AppCompiler compiler, string[] scripts)
    {
        SemanticModel[] ReadAgain(SemanticModel[] earlier, string[] code) =>
            code.SequenceEqual(earlier.Select(script => script.SyntaxTree.ToString()))
                ? earlier
                : [.. compiler.ReadScripts(code)];

        SemanticModel[] typed = [.. compiler.ReadScripts(scripts)];
        var spelt = ReadAgain(typed, [.. typed.Select(SpellOutTuples)]);
        return ReadAgain(spelt, Watch(spelt));
    }

    private static string[] Watch(IEnumerable<SemanticModel> scripts)
    {
        var history = new CellHistory();
        var cells = new List<WatchedCell>();
        foreach (var script in scripts)
        {
            cells.Add(history.Watch((CSharpCompilation)script.Compilation, guarded: false));
            history.Accept(cells[^1], script.Compilation);
        }

        return [.. cells.Select(history.LeanSource)];
    }

    // Check(id, v) becomes Check(id, (v.rain, v.sun)), which stays true when the line that sets v is edited.
    private static string SpellOutTuples(SemanticModel script)
    {
        var changes = CourseCalls
            .In(script)
            .Where(call => CourseCalls.HandsIn(call) && CourseCalls.ReadsItsText(call))
            .Select(CourseCalls.AnswerOf)
            .Select(answer => answer.Syntax)
            .OfType<IdentifierNameSyntax>()
            .Select(answer => new TextChange(answer.Span, Members(answer.ToString(), script.GetTypeInfo(answer).Type)));
        return script.SyntaxTree.GetText().WithChanges(changes).ToString();
    }

    private static string Members(string variable, ITypeSymbol? type)
    {
        if (type is not INamedTypeSymbol { IsTupleType: true, TupleElements: var members } || !members.Any(IsNamed))
        {
            return variable;
        }

        return $"({string.Join(", ", members.Select(member => $"{variable}.{Identifier(member.Name)}"))})";
    }

    private static bool IsNamed(IFieldSymbol member) => member.Name != member.CorrespondingTupleField?.Name;

    private static string Identifier(string name) =>
        SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : $"@{name}";
}
