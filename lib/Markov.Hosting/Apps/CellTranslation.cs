using System.Text;
using Markov.Cells;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Markov.Hosting;

/// <summary>
/// One cell's script as the parts of a program. The text is edited in place, so that comments and layout stay.
/// </summary>
internal sealed class CellTranslation
{
    private const string Show = $"{nameof(ResultsPage)}.{nameof(ResultsPage.Show)}";

    private readonly List<TextChange> changes = [];
    private readonly SourceText text;

    public CellTranslation(SemanticModel cell, ScriptNames names)
    {
        var root = (CompilationUnitSyntax)cell.SyntaxTree.GetRoot();
        text = cell.SyntaxTree.GetText();
        ShowLastValue(root, cell);
        ShowDisplays(root, cell);
        Rename(root, names);

        var statements = root.Members.Where(member => !IsType(member) && !IsExtension(member)).ToArray();
        Array.ForEach(statements, MakeLocal);
        NeedsBraces = names.NeedsBraces(cell.SyntaxTree);
        Usings = [.. root.Usings.Select(directive => directive.ToString())];
        Types = [.. root.Members.Where(IsType).Select(Detached)];
        Extensions = [.. root.Members.Where(IsExtension).Select(Detached)];
        Statements = (
            string.Concat(statements.Select(member => Edited(member.FullSpan))) + root.EndOfFileToken.ToFullString()
        ).Trim();
    }

    public IReadOnlyList<string> Usings { get; }

    public string Statements { get; }

    /// <summary>Whether the statements need a block of their own, to keep their names from other cells.</summary>
    public bool NeedsBraces { get; }

    /// <summary>In a program these come after all the statements.</summary>
    public IReadOnlyList<string> Types { get; }

    /// <summary>In a program these need a class around them.</summary>
    public IReadOnlyList<string> Extensions { get; }

    private static bool IsType(MemberDeclarationSyntax member) =>
        member is BaseTypeDeclarationSyntax or DelegateDeclarationSyntax;

    private static bool IsExtension(MemberDeclarationSyntax member) =>
        member is MethodDeclarationSyntax { ParameterList.Parameters: [var first, ..] }
        && first.Modifiers.Any(SyntaxKind.ThisKeyword);

    private void ShowLastValue(CompilationUnitSyntax root, SemanticModel cell)
    {
        var last = (root.Members.LastOrDefault() as GlobalStatementSyntax)?.Statement;
        if (last is not ExpressionStatementSyntax { SemicolonToken.IsMissing: true, Expression: var value })
        {
            return;
        }

        var hasValue =
            cell.GetTypeInfo(value).Type?.SpecialType != SpecialType.System_Void
            && value is not ThrowExpressionSyntax
            && !IsPlainDisplay(value, cell);
        Insert(value.SpanStart, hasValue ? $"{Show}(" : "");
        Insert(value.Span.End, hasValue ? ");" : ";");
    }

    // A call whose value is kept, to update the output later, stays as it is.
    private static bool IsPlainDisplay(SyntaxNode call, SemanticModel cell)
    {
        if (DisplayName(call) is not { } name || call.Parent is not ExpressionStatementSyntax)
        {
            return false;
        }

        // The overload is unknown if the value's type comes from a package.
        var method = cell.GetSymbolInfo(name).Symbol;
        return method is null || method.ContainingType?.ToDisplayString() == typeof(KernelNames).FullName;
    }

    // The kernel's display(x) and x.Display().
    private static IdentifierNameSyntax? DisplayName(SyntaxNode node) =>
        node switch
        {
            InvocationExpressionSyntax
            {
                Expression: IdentifierNameSyntax { Identifier.ValueText: "display" } name,
                ArgumentList.Arguments.Count: 1
            } => name,
            InvocationExpressionSyntax
            {
                Expression: MemberAccessExpressionSyntax
                {
                    Name: IdentifierNameSyntax { Identifier.ValueText: "Display" } name
                },
                ArgumentList.Arguments.Count: 0
            } => name,
            _ => null,
        };

    private void ShowDisplays(CompilationUnitSyntax root, SemanticModel cell)
    {
        var calls = root.DescendantNodes().Where(node => IsPlainDisplay(node, cell));
        foreach (var name in calls.Select(call => DisplayName(call)!))
        {
            if (name.Parent is MemberAccessExpressionSyntax access)
            {
                Insert(access.SpanStart, $"{Show}(");
                changes.Add(new(TextSpan.FromBounds(access.OperatorToken.SpanStart, access.Parent!.Span.End), ")"));
            }
            else
            {
                changes.Add(new(name.Span, Show));
            }
        }
    }

    // Where a variable's name becomes text, such as a column's heading, the old name stays.
    private void Rename(CompilationUnitSyntax root, ScriptNames names)
    {
        foreach (var token in root.DescendantTokens())
        {
            if (names.NewName(token) is not { } name)
            {
                continue;
            }

            changes.Add(
                (token.Parent as IdentifierNameSyntax)?.Parent switch
                {
                    AnonymousObjectMemberDeclaratorSyntax { NameEquals: null } => new(
                        token.Span,
                        $"{token.Text} = {name}"
                    ),
                    ArgumentSyntax { NameColon: null, Parent: TupleExpressionSyntax tuple }
                        when NamesElement(tuple, token) => new(token.Span, $"{token.Text}: {name}"),
                    ArgumentSyntax
                    {
                        Parent.Parent: InvocationExpressionSyntax
                        {
                            Expression: IdentifierNameSyntax { Identifier.Text: "nameof" }
                        } call
                    } => new(call.Span, $"\"{token.ValueText}\""),
                    _ => new(token.Span, name),
                }
            );
        }

        static bool NamesElement(TupleExpressionSyntax tuple, SyntaxToken token) =>
            tuple.Arguments.Count(argument =>
                (argument.NameColon?.Name ?? argument.Expression).ToString() == token.Text
            ) == 1
            && !tuple
                .Ancestors()
                .OfType<AssignmentExpressionSyntax>()
                .Any(assignment => assignment.Left.Span.Contains(tuple.Span));
    }

    // A script's variables and functions are members of a class, and a program's are local.
    private void MakeLocal(MemberDeclarationSyntax member)
    {
        RemoveModifiers(member, kind => kind is not (SyntaxKind.ConstKeyword or SyntaxKind.AsyncKeyword));
        var variables = (member as FieldDeclarationSyntax)?.Declaration.Variables ?? [];
        foreach (var variable in variables.Where(variable => variable.Initializer is null))
        {
            Insert(variable.Span.End, " = default");
        }
    }

    private void RemoveModifiers(MemberDeclarationSyntax member, Func<SyntaxKind, bool> isUnwanted)
    {
        foreach (var modifier in member.Modifiers.Where(modifier => isUnwanted(modifier.Kind())))
        {
            changes.Add(new(TextSpan.FromBounds(modifier.SpanStart, modifier.FullSpan.End), ""));
        }
    }

    private void Insert(int position, string inserted) => changes.Add(new(new TextSpan(position, 0), inserted));

    // Everything in a script is within reach of every cell, whatever its modifiers say.
    private string Detached(MemberDeclarationSyntax member)
    {
        RemoveModifiers(member, SyntaxFacts.IsAccessibilityModifier);
        var start =
            member.AttributeLists.Count == 0
                ? member.GetFirstToken()
                : member.AttributeLists[^1].GetLastToken().GetNextToken();
        Insert(start.SpanStart, "public ");
        return Edited(member.FullSpan).Trim();
    }

    private string Edited(TextSpan span)
    {
        var (result, position) = (new StringBuilder(), span.Start);
        var inOrder = changes
            .Where(change => IsIn(span, change.Span))
            .OrderBy(change => change.Span.Start)
            .ThenBy(change => change.Span.Length);
        foreach (var change in inOrder)
        {
            result.Append(text.ToString(TextSpan.FromBounds(position, change.Span.Start))).Append(change.NewText);
            position = change.Span.End;
        }

        return result.Append(text.ToString(TextSpan.FromBounds(position, span.End))).ToString();

        // What is inserted between two members belongs to the second.
        bool IsIn(TextSpan member, TextSpan change) =>
            member.Contains(change.Start) || (change.Start == text.Length && member.End == text.Length);
    }
}
