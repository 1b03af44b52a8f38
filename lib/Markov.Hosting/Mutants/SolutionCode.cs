using Markov.Cells;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Hosting;

/// <summary>
/// A task's solution, lifted out of its notebook as statements that can stand in a method: the function that is handed
/// in, and the notebook's functions that it calls. So each mutant can have a copy of them all, under the same names.
/// </summary>
/// <param name="Given">The functions from other cells, which are copied but not changed.</param>
/// <param name="Own">The functions of the solution itself.</param>
/// <param name="Function">The variable that holds the function in the end.</param>
internal sealed record SolutionCode(string Given, string Own, string Function)
{
    /// <summary>Null if the solution calls a method of a class in the notebook, whose steps could not be counted.</summary>
    /// <param name="earlier">The code that has run before the solution.</param>
    /// <param name="solution">The code of the solution.</param>
    /// <param name="answer">The expression that is handed in: a function's name, or a lambda.</param>
    public static SolutionCode? Lift(IEnumerable<string> earlier, IEnumerable<string> solution, string answer)
    {
        const string Function = "markovFunction";
        var handedIn = SyntaxFactory.ParseStatement($"System.Delegate {Function} = {answer};");
        MemberDeclarationSyntax[] own = [.. solution.SelectMany(MembersOf)];
        MemberDeclarationSyntax[] all = [.. earlier.SelectMany(MembersOf), .. own];
        var used = UsedBy(handedIn, all);
        if (used.OfType<TypeDeclarationSyntax>().Any(type => type.Members.OfType<MethodDeclarationSyntax>().Any()))
        {
            return null;
        }

        var copied = all.Where(member => used.Contains(member) && IsCopied(member)).ToLookup(own.Contains, AsStatement);
        return new(string.Join('\n', copied[false]), string.Join('\n', [.. copied[true], $"{handedIn}"]), Function);
    }

    private static IEnumerable<MemberDeclarationSyntax> MembersOf(string code) =>
        CellCompiler.Parse(code).GetCompilationUnitRoot().Members;

    private static string? NameOf(MemberDeclarationSyntax member) =>
        member switch
        {
            MethodDeclarationSyntax method => method.Identifier.Text,
            FieldDeclarationSyntax { Declaration.Variables: [var only] } => only.Identifier.Text,
            TypeDeclarationSyntax type => type.Identifier.Text,
            _ => null,
        };

    // An empty collection is mostly a cache of results, which mutants must not share.
    private static bool IsCopied(MemberDeclarationSyntax member) =>
        member is MethodDeclarationSyntax
        || (member as FieldDeclarationSyntax)?.Declaration.Variables[0].Initializer?.Value
            is LambdaExpressionSyntax
                or BaseObjectCreationExpressionSyntax { ArgumentList.Arguments: [], Initializer: null };

    private static HashSet<MemberDeclarationSyntax> UsedBy(SyntaxNode start, MemberDeclarationSyntax[] members)
    {
        var used = new HashSet<MemberDeclarationSyntax>();
        var waiting = new Queue<SyntaxNode>([start]);
        while (waiting.TryDequeue(out var code))
        {
            foreach (var name in code.DescendantNodes().OfType<SimpleNameSyntax>().Where(StandsAlone))
            {
                var member = members.LastOrDefault(candidate => NameOf(candidate) == name.Identifier.Text);
                if (member is not null && used.Add(member) && IsCopied(member))
                {
                    waiting.Enqueue(member);
                }
            }
        }

        return used;
    }

    private static bool StandsAlone(SimpleNameSyntax name) =>
        (name.Parent as MemberAccessExpressionSyntax)?.Name != name;

    private static string AsStatement(MemberDeclarationSyntax member) =>
        member.WithAttributeLists([]).WithModifiers([]).ToString();
}
