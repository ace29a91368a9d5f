@import dev.kleene.course.AssignmentFolder
@import dev.kleene.course.OfferedAssignment
@import dev.kleene.course.site.Links
@import dev.kleene.course.store.Cohort
@import dev.kleene.course.store.Member
@import java.util.List
@param String title
@param Member member
@param Cohort cohort
@param boolean hasOthers
@param List<AssignmentFolder> assignments
@param List<Member> people
@param String address
@param String root
!{boolean isOwner = member.role() == Member.Role.OWNER;}
@template.course.page(title = title, root = root, content = @`
  @template.course.signOut(member = member, root = root)
  <p class="eyebrow">@if(hasOthers)<a href="../">All classes</a>@else Kleene@endif · not for students</p>
  <h1>${title}</h1>
  @for(AssignmentFolder folder : assignments)
    @for(String fault : folder.faults())
      <p class="callout">${folder.name()} ${folder.offered().isEmpty() ? "is not offered" : "is offered as it last was"} until this is mended. ${fault}</p>
    @endfor
  @endfor
  <h2>Assignments</h2>
  <ul class="cards">
    @for(OfferedAssignment each : assignments.stream().flatMap(folder -> folder.offered().stream()).toList())
      <li><a href="${Links.assignment(each.name())}">@template.course.summary(assignment = each)</a></li>
    @endfor
  </ul>
  <h2>People</h2>
  @if(people.isEmpty())
    <p>Nobody yet. Start the server with <code>--roster</code> to give each student a link, or register it in your LMS.</p>
  @else
    <p class="quiet">${cohort.isRoster() ? "Their links are in .kleene/links.csv, in the course's folder." : "Each is listed once they have opened the course from the LMS."}</p>
    <div class="scroll" tabindex="0" role="region" aria-label="People"><table>
      <thead><tr><th scope="col">Name</th><th scope="col">${cohort.isRoster() ? "Id" : "Email or id"}</th>@if(cohort.isRoster())<th scope="col">Link</th>@endif</tr></thead>
      <tbody>
      @for(Member each : people)
        <tr>
          <th scope="row">${each.label()}@if(!each.isStudent()) <span class="badge">staff</span>@endif</th>
          <td>${cohort.isRoster() || each.email().isEmpty() ? each.account() : each.email()}</td>
          @if(cohort.isRoster())
            <td>@if(each.isStudent() || isOwner)<form class="row" method="post" action="links">
              <input type="hidden" name="member" value="${each.id()}">
              @if(each.revoked())<span class="late">Revoked</span>@else<button class="link" name="action" value="revoke" aria-label="Revoke the link of ${each.label()}">Revoke</button>@endif
              <button class="link" name="action" value="renew" aria-label="New link for ${each.label()}">New link</button>
            </form>@endif</td>
          @endif
        </tr>
      @endfor
      </tbody>
    </table></div>
  @endif
  @if(isOwner)
    <h2>For your LMS’s administrator</h2>
    <dl class="addresses">
      <dt>Login</dt><dd><code>${address}lti/login</code></dd>
      <dt>Launch, redirect and Deep Linking</dt><dd><code>${address}lti/launch</code></dd>
      <dt>Public keys</dt><dd><code>${address}lti/jwks</code></dd>
    </dl>
  @endif
`)
